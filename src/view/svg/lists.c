/* The free lists under the bar: with arrows where there is room, and otherwise on a line each. */
#include "view/lists/listing.h"
#include "view/svg/figure.h"
#include "view/tones.h"

/* Lists are laid out in columns of text, as on the screen. */
enum { COLUMN_WIDTH = 8, COLUMNS = BAND_WIDTH / COLUMN_WIDTH, WORDS_SIZE = 14 };
enum { GAP = 6, ROW_HEIGHT = 30, CHIP_HEIGHT = 22, TIP_LENGTH = 8, BEND = 8 };
enum { MOST_ROUTE_ROWS = 10, MOST_SHELVES = 10, MOST_COMPACT_SHELVES = 4 };
enum { RANGE_COLUMNS = 18, REMARK_COLUMNS = 30 };

static double x_of(double column) {
    return PAGE_MARGIN + column * COLUMN_WIDTH;
}

static double middle_of(double top, int row) {
    return top + (row + 0.5) * ROW_HEIGHT;
}

static void draw_entry(Canvas canvas, const Entry *entry, int column, double y) {
    Box box = {x_of(column), y - CHIP_HEIGHT / 2.0, entry_columns(entry) * COLUMN_WIDTH,
               CHIP_HEIGHT};
    Font font = svg_font(canvas, entry->style, WORDS_SIZE, ALIGN_CENTRE);
    if (entry->hole.size) {
        svg_rectangle(canvas, box, paint_of(entry->style, canvas.theme).paper, "entry");
        svg_outline(canvas, box, ROLE_ACCENT, entry->style & REVERSE ? 2.5 : 1);
    }
    svg_text(canvas, box.x + box.width / 2, y, font, entry->text);
}

/* Ends a path with a level stretch and a tip. */
static void finish_arrow(Canvas canvas, Text *path, double tip, double y, int heading) {
    uint32_t colour = paint_of(ROLE_ACCENT, canvas.theme).ink;
    path_add(path, 'L', tip - heading * TIP_LENGTH, y);
    svg_stroke(canvas, path, colour, 1.8);
    path_add(path, 'M', tip, y);
    path_add(path, 'l', -heading * TIP_LENGTH, -4.5);
    text_add(path, "v9z");
    svg_fill(canvas, path, colour);
}

/* Returns the column after it. */
static int draw_chain(Canvas canvas, const Chain *chain, int column, double y) {
    for (int i = 0; i < chain->count; i++) {
        const Entry *entry = &chain->entries[i];
        Text path = {0};
        path_add(&path, 'M', x_of(column) + (i ? 0 : 4), y);
        column += ARROW_COLUMNS;
        finish_arrow(canvas, &path, x_of(column) - (entry->hole.size ? 0 : 2), y, 1);
        draw_entry(canvas, entry, column, y);
        column += entry_columns(entry);
    }
    return column;
}

static void draw_arrow(Canvas canvas, double top, const Station *last, const Station *next) {
    double y = middle_of(top, next->row);
    Text path = {0};
    if (next->row == last->row) {
        path_add(&path, 'M', x_of(next->heading > 0 ? last->to : last->from), y);
    } else {
        double stem = x_of(station_stem(last) + 0.5);
        path_add(&path, 'M', stem, middle_of(top, last->row) + CHIP_HEIGHT / 2.0);
        path_add(&path, 'L', stem, y - BEND);
        path_add(&path, 'Q', stem, y);
        path_add(&path, ' ', stem + next->heading * BEND / 2.0, y);
    }
    finish_arrow(canvas, &path, x_of(next->heading > 0 ? next->from : next->to), y, next->heading);
}

/* A pale stripe runs down from each hole to its entry. */
static void draw_route(const LaneFigure *figure, double top, const Route *route) {
    Canvas canvas = figure->canvas;
    uint32_t pale = colour_between(paint_of(ROLE_TEXT, canvas.theme).paper,
                                   paint_of(ROLE_ACCENT, canvas.theme).ink, 0.1);
    for (int i = 0; i < route->count; i++) {
        Block hole = route->stations[i].entry.hole;
        Box band = band_box(top, (route->stations[i].row + 1) * ROW_HEIGHT);
        if (hole.size) {
            svg_rectangle(canvas, figure_box(figure, band, (Range){hole.at, block_end(hole)}), pale,
                          NULL);
        }
    }
    for (int i = 0; i < route->count; i++) {
        const Station *station = &route->stations[i];
        draw_entry(canvas, &station->entry, station->from, middle_of(top, station->row));
        if (i > 0) {
            draw_arrow(canvas, top, station - 1, station);
        }
    }
}

static double draw_heading(Canvas canvas, double top, const char *words) {
    enum { HEIGHT = 22 };
    Font font = svg_font(canvas, ROLE_QUIET, WORDS_SIZE, ALIGN_LEFT);
    double width = type_width(font, words) + COLUMN_WIDTH;
    svg_text(canvas, PAGE_MARGIN, top + HEIGHT / 2.0, font, words);
    svg_line(canvas, PAGE_MARGIN + width, top + HEIGHT / 2.0, BAND_WIDTH - width, 0, ROLE_BORDER);
    return top + HEIGHT;
}

/* These two return where they end. */
static double draw_one_list(const LaneFigure *figure, double top, Listing listing) {
    if (lists_lie_outside(lane_heap(figure->lane))) {
        top = draw_heading(figure->canvas, top, "the free list, kept outside the region");
    }
    Route route = route_of(listing, figure->scale, COLUMNS);
    if (route.count && route.rows <= MOST_ROUTE_ROWS) {
        draw_route(figure, top, &route);
        return top + route.rows * ROW_HEIGHT;
    }
    Entry head = entry_of_head(listing);
    Chain chain = chain_of(listing, 0, COLUMNS - entry_columns(&head));
    draw_entry(figure->canvas, &head, 0, middle_of(top, 0));
    draw_chain(figure->canvas, &chain, entry_columns(&head), middle_of(top, 0));
    return top + ROW_HEIGHT;
}

static void draw_shelf(Canvas canvas, Listing listing, Shelf shelf, double y) {
    Style style = shelf_style(shelf);
    Font left = svg_font(canvas, style, WORDS_SIZE, ALIGN_LEFT);
    svg_text(canvas, x_of(0), y, left, tone_sign(shelf.tone));
    svg_text(canvas, x_of(RANGE_COLUMNS), y, svg_font(canvas, style, WORDS_SIZE, ALIGN_RIGHT),
             shelf_range(listing.lane, shelf, false).text);
    Entry empty = entry_of_words("empty");
    int column = RANGE_COLUMNS + ARROW_COLUMNS + entry_columns(&empty);
    if (shelf.holes) {
        Chain chain = chain_of(listing, shelf.first, COLUMNS - RANGE_COLUMNS - REMARK_COLUMNS);
        column = draw_chain(canvas, &chain, RANGE_COLUMNS, y);
    } else {
        draw_entry(canvas, &empty, RANGE_COLUMNS + ARROW_COLUMNS, y);
    }
    left.is_bold = false;
    svg_text(canvas, x_of(column + 2), y, left, shelf.remark);
}

static double draw_classes(const LaneFigure *figure, double top, Listing listing) {
    Shelves all = shelves_of(listing, figure->is_compact ? MOST_COMPACT_SHELVES : MOST_SHELVES);
    top = draw_heading(figure->canvas, top, "size classes, by a block's size with its tags");
    for (int i = 0; i < all.count; i++) {
        draw_shelf(figure->canvas, listing, all.shelves[i], middle_of(top, i));
    }
    return top + all.count * ROW_HEIGHT;
}

double band_of_lists(const LaneFigure *figure, double top) {
    uint32_t lists = lane_heap(figure->lane)->shape.lists;
    Listing listing = {figure->lane, figure->explanation};
    if (!lists) {
        return 0;
    }
    return (lists > 1 ? draw_classes : draw_one_list)(figure, top + GAP, listing) - top;
}
