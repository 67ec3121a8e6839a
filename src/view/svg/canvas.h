/* The shapes that pictures are made of. Lengths are in pixels, from the top left corner. */
#pragma once

#include "view/svg/colours.h"
#include "view/svg/type.h"

typedef struct {
    Text *out;
    Theme theme;
} Canvas;

typedef struct {
    double x, y, width, height;
} Box;

static inline double box_right(Box box) {
    return box.x + box.width;
}

static inline double box_bottom(Box box) {
    return box.y + box.height;
}

/* Adds a command of path data, such as "M12 4.5". */
void path_add(Text *path, char command, double x, double y);
void path_add_line(Text *path, double x, double y, double right, double down);
void path_add_box(Text *path, Box box);
/* These free the path, and draw nothing for an empty one. */
void svg_stroke(Canvas canvas, Text *path, uint32_t colour, double width);
void svg_stroke_dashed(Canvas canvas, Text *path, uint32_t colour, double width);
void svg_fill(Canvas canvas, Text *path, uint32_t colour);

void svg_line(Canvas canvas, double x, double y, double right, double down, Style style);
/* `kind` becomes its class, for those who edit the picture; it may be NULL. */
void svg_rectangle(Canvas canvas, Box box, uint32_t colour, const char *kind);
/* A rectangle in a role's colour and texture. */
void svg_area(Canvas canvas, Box box, Style style, const char *kind);
void svg_outline(Canvas canvas, Box box, Style style, double width);
/* Points up, at this place. */
void svg_pointer(Canvas canvas, double x, double y, Style style);

/* In a role's ink, and bold if the style is. */
Font svg_font(Canvas canvas, Style style, double size, Alignment alignment);
/* `y` is the middle of the line. */
void svg_text(Canvas canvas, double x, double y, Font font, const char *text);
/* The same, reading upward. */
void svg_text_upward(Canvas canvas, double x, double y, Font font, const char *text);
/* Wraps text from the top of a box, and returns the height taken. The last line that is allowed
 * ends in an ellipsis if there is more. */
double svg_paragraph(Canvas canvas, Box box, Font font, const char *text, int most_lines);

static inline double line_height(Font font) {
    return font.size * 1.35;
}
