#include "view/svg/canvas.h"

#include <string.h>

/* To a tenth of a pixel, which keeps files short. Print it with %g. */
static double tidy(double length) {
    return (double)(int64_t)(length * 10 + (length < 0 ? -0.5 : 0.5)) / 10;
}

/* Rounds the edges rather than the size, so that neighbours meet exactly. */
static Box tidy_box(Box box) {
    return (Box){tidy(box.x), tidy(box.y), tidy(tidy(box_right(box)) - tidy(box.x)),
                 tidy(tidy(box_bottom(box)) - tidy(box.y))};
}

void path_add(Text *path, char command, double x, double y) {
    text_addf(path, "%c%g %g", command, tidy(x), tidy(y));
}

void path_add_line(Text *path, double x, double y, double right, double down) {
    path_add(path, 'M', x, y);
    path_add(path, 'l', right, down);
}

void path_add_box(Text *path, Box box) {
    box = tidy_box(box);
    text_addf(path, "M%g %gh%gv%gh-%gz", box.x, box.y, box.width, box.height, box.width);
}

static void stroke_with(Canvas canvas, Text *path, uint32_t colour, double width,
                        const char *more) {
    if (path->length) {
        text_addf(canvas.out,
                  "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\"%s/>\n",
                  path->bytes, colour, width, more);
    }
    text_free(path);
}

void svg_stroke(Canvas canvas, Text *path, uint32_t colour, double width) {
    stroke_with(canvas, path, colour, width, "");
}

void svg_stroke_dashed(Canvas canvas, Text *path, uint32_t colour, double width) {
    stroke_with(canvas, path, colour, width, " stroke-dasharray=\"4 4\"");
}

void svg_fill(Canvas canvas, Text *path, uint32_t colour) {
    if (path->length) {
        text_addf(canvas.out, "<path d=\"%s\" fill=\"#%06x\"/>\n", path->bytes, colour);
    }
    text_free(path);
}

void svg_line(Canvas canvas, double x, double y, double right, double down, Style style) {
    Text path = {0};
    path_add_line(&path, x, y, right, down);
    svg_stroke(canvas, &path, paint_of(style, canvas.theme).ink, style & BOLD ? 2 : 1);
}

static void open_rectangle(Canvas canvas, Box box) {
    box = tidy_box(box);
    text_addf(canvas.out, "<rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\"", box.x, box.y,
              box.width, box.height);
}

void svg_rectangle(Canvas canvas, Box box, uint32_t colour, const char *kind) {
    open_rectangle(canvas, box);
    if (kind) {
        text_addf(canvas.out, " class=\"%s\"", kind);
    }
    text_addf(canvas.out, " fill=\"#%06x\"/>\n", colour);
}

void svg_outline(Canvas canvas, Box box, Style style, double width) {
    open_rectangle(canvas, box);
    text_addf(canvas.out, " fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\"/>\n",
              paint_of(style, canvas.theme).ink, width);
}

/* Diagonals that rise to the right, or with `falls` to the left, cut to the box. */
static void add_diagonals(Text *path, Box box, bool falls) {
    enum { APART = 7 };
    for (int along = APART / 2; along < box.width + box.height; along += APART) {
        double left = along > box.height ? along - box.height : 0;
        double run = (along < box.width ? along : box.width) - left;
        double down = along - left;
        path_add_line(path, box.x + left, falls ? box_bottom(box) - down : box.y + down, run,
                      falls ? run : -run);
    }
}

static void add_rows(Text *path, Box box, int apart, double indent) {
    for (int down = apart / 2; down < box.height - 1 && indent < box.width; down += apart) {
        path_add_line(path, box.x + indent, box.y + down, box.width - indent, 0);
    }
}

static void draw_texture(Canvas canvas, Box box, Paint paint) {
    Text path = {0};
    if (paint.texture == TEXTURE_DOTS) {
        add_rows(&path, box, 7, 3);
        stroke_with(canvas, &path, paint.ink, 1.5, " stroke-dasharray=\"1.5 5.5\"");
        return;
    }
    if (paint.texture == TEXTURE_RULED) {
        add_rows(&path, box, 4, 0);
    }
    if (paint.texture == TEXTURE_HATCH || paint.texture == TEXTURE_CROSS) {
        add_diagonals(&path, box, false);
    }
    if (paint.texture == TEXTURE_CROSS) {
        add_diagonals(&path, box, true);
    }
    svg_stroke(canvas, &path, colour_between(paint.paper, paint.ink, 0.6), 1);
}

void svg_area(Canvas canvas, Box box, Style style, const char *kind) {
    Paint paint = paint_of(style, canvas.theme);
    svg_rectangle(canvas, box, paint.paper, kind);
    draw_texture(canvas, box, paint);
}

void svg_pointer(Canvas canvas, double x, double y, Style style) {
    Text path = {0};
    path_add(&path, 'M', x, y);
    text_add(&path, "l5 8h-10z");
    svg_fill(canvas, &path, paint_of(style, canvas.theme).ink);
}

Font svg_font(Canvas canvas, Style style, double size, Alignment alignment) {
    return (Font){size, paint_of(style, canvas.theme).ink, style & BOLD, alignment, FLOW_CODE};
}

/* The baseline is worked out here, as few programs honour dominant-baseline. */
static void put_text(Canvas canvas, double x, double y, Font font, const char *text, bool turns) {
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    if (!*text) {
        return;
    }
    text_addf(canvas.out, "<text x=\"%g\" y=\"%g\" font-size=\"%g\" fill=\"#%06x\"%s%s", tidy(x),
              tidy(y + font.size * 0.35), font.size, font.colour, ANCHORS[font.alignment],
              font.is_bold ? " font-weight=\"bold\"" : "");
    if (turns) {
        text_addf(canvas.out, " transform=\"rotate(-90 %g %g)\"", tidy(x), tidy(y));
    }
    text_add(canvas.out, ">");
    xml_add_line(text, font.flow, canvas.out);
    text_add(canvas.out, "</text>\n");
}

void svg_text(Canvas canvas, double x, double y, Font font, const char *text) {
    put_text(canvas, x, y, font, text, false);
}

void svg_text_upward(Canvas canvas, double x, double y, Font font, const char *text) {
    put_text(canvas, x, y, font, text, true);
}

/* Breaks at a newline or a space, or anywhere in a script that has no spaces. */
static size_t line_length(Font font, const char *text, double width) {
    size_t fitting = type_fitting(font, text, width);
    size_t to_newline = strcspn(text, "\n");
    if (to_newline <= fitting) {
        return to_newline;
    }
    for (size_t length = fitting; length > fitting / 2; length--) {
        if (text[length] == ' ') {
            return length;
        }
    }
    return fitting;
}

double svg_paragraph(Canvas canvas, Box box, Font font, const char *text, int most_lines) {
    /* Leaves room for an ellipsis, and for a font that is wider than the ones asked for. */
    double width = box.width * 0.94;
    double x = font.alignment == ALIGN_RIGHT ? box_right(box) : box.x;
    Text line = {0};
    int lines = 0;
    for (; *text && lines < most_lines; lines++) {
        size_t length = line_length(font, text, width);
        text_clear(&line);
        text_add_bytes(&line, text, length);
        text += length + strspn(text + length, " \n");
        text_add(&line, *text && lines + 1 == most_lines ? "…" : "");
        svg_text(canvas, x, box.y + (lines + 0.5) * line_height(font), font, line.bytes);
    }
    text_free(&line);
    return lines * line_height(font);
}
