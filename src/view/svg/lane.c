/* What a lane has in every view: its name and figures, and what the step came to. */
#include "replay/title.h"
#include "replay/units.h"
#include "view/svg/figure.h"
#include "view/tones.h"

enum { MOST_LINES = 6 };

static void add_figures(const Lane *lane, Text *out) {
    Figures figures = figures_of(lane->viewer);
    if (heap_grows(lane_heap(lane))) {
        text_addf(out, "region %s · ", shown_size(lane, figures.region).text);
    }
    text_addf(out, "free %s · largest hole %s · fragmentation %d%%",
              shown_size(lane, figures.free).text, shown_size(lane, figures.largest_free).text,
              whole_percent(figures_fragmentation(&figures)));
    if (heap_halves(lane_heap(lane))) {
        text_addf(out, " · padding %s (%d%%)", shown_size(lane, figures.padding).text,
                  padding_percent(&figures));
    }
    if (figures.tally.failed) {
        text_addf(out, " · %s failed", grouped(figures.tally.failed).text);
    }
}

double band_of_heading(const LaneFigure *figure, double top) {
    Canvas canvas = figure->canvas;
    double above = figure->is_compact ? 8 : 14;
    double y = top + above + 19;
    Font quiet = svg_font(canvas, ROLE_QUIET, 16, ALIGN_RIGHT);
    Font strong = svg_font(canvas, ROLE_TEXT | BOLD, 19, ALIGN_LEFT);
    Text figures = {0};
    Text title = {0};
    Text shown = {0};
    if (lane_runs(figure->lane)) {
        add_figures(figure->lane, &figures);
    }
    replay_add_lane_title(figure->replay, figure->lane, &title);
    type_add_shortened(strong, title.bytes,
                       BAND_WIDTH - type_width(quiet, text_string(&figures)) - 20, &shown);
    svg_line(canvas, PAGE_MARGIN, top + above, BAND_WIDTH, 0, ROLE_BORDER);
    svg_text(canvas, PAGE_MARGIN, y, strong, shown.bytes);
    svg_text(canvas, PAGE_MARGIN + BAND_WIDTH, y, quiet, text_string(&figures));
    text_free(&figures);
    text_free(&title);
    text_free(&shown);
    return above + 34;
}

/* A word in the margin, and a sentence beside it. Returns the box that is left under that. */
static Box put_remark(Canvas canvas, Box box, Tone tone, const char *word, const char *sentence) {
    enum { SIZE = 17, USUAL_INDENT = 96 };
    Font strong = svg_font(canvas, tone_style(tone) | BOLD, SIZE, ALIGN_LEFT);
    Text verdict = {0};
    if (*word) {
        text_addf(&verdict, "%s%s", tone_sign(tone), word);
        svg_text(canvas, box.x, box.y + line_height(strong) / 2, strong, verdict.bytes);
        double indent = type_width(strong, verdict.bytes) + 14;
        indent = indent > USUAL_INDENT ? indent : USUAL_INDENT;
        box.x += indent;
        box.width -= indent;
    }
    text_free(&verdict);
    box.y += svg_paragraph(canvas, box, svg_font(canvas, ROLE_TEXT, SIZE, ALIGN_LEFT), sentence,
                           MOST_LINES);
    return box;
}

double band_of_outcome(const LaneFigure *figure, double top) {
    const Explanation *explanation = figure->explanation;
    Box rest = put_remark(figure->canvas, band_box(top + 6, 0), explanation->tone,
                          text_string(&explanation->verdict), text_string(&explanation->sentence));
    if (explanation->working.length && !figure->is_compact) {
        Text working = {0};
        text_addf(&working, "Needs %s.", explanation->working.bytes);
        Font font = svg_font(figure->canvas, ROLE_QUIET, 15, ALIGN_LEFT);
        rest.y += svg_paragraph(figure->canvas, rest, font, working.bytes, MOST_LINES);
        text_free(&working);
    }
    return rest.y - top;
}

double band_of_absence(const LaneFigure *figure, double top) {
    Box rest = put_remark(figure->canvas, band_box(top, 0), TONE_WARNING, "cannot run",
                          text_string(&figure->lane->problem));
    return rest.y - top;
}
