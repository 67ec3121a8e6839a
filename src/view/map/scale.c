#include "view/map/scale.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/spans/words.h"

#include <stdlib.h>

enum { WIDEST_NAME = 6, BISECTIONS = 30 };

/* The cells that one span asks for. */
typedef struct {
    Range range;
    size_t start; /* the stop at range.from */
    int cells[WISH_COUNT];
} Claim;

typedef LIST_OF(Claim) ClaimList;

const Lane *group_lane(LaneGroup group, int place) {
    const Lane *lane = group.replay->lanes.items[group.first + place];
    return replay_lane_is_ready(group.replay, lane) ? lane : NULL;
}

/* A header is widened for its value to twice its size at most, or overhead would look too large. */
static int cells_for_value(const Lane *lane, const Scale *scale, Span header) {
    Text value = {0};
    span_add_value(lane, header, &value);
    double own_cells = (double)scale->cells * range_size(header.range) / range_size(scale->window);
    int width = (int)value.length;
    text_free(&value);
    return width > 0 && width <= 2 * own_cells ? width : 1;
}

static Claim claim_of(const Lane *lane, const Scale *scale, Span span, Range shown) {
    Claim claim = {.range = shown, .cells = {1, 1, 1}};
    if (span.kind == SPAN_PAYLOAD) {
        int name = min_int(string_width(lane_block_name(lane, span.block.tag).text), WIDEST_NAME);
        claim.cells[WISH_NAMES] = claim.cells[WISH_VALUES] = span_starts_block(span) + name;
    } else if (span.kind == SPAN_HEADER) {
        claim.cells[WISH_VALUES] = cells_for_value(lane, scale, span);
    }
    return claim;
}

/* False when the lane has more spans than there are cells. */
static bool collect_claims(const Lane *lane, const Scale *scale, ClaimList *claims) {
    Range range = lane_range(lane, scale->window);
    int count = 0;
    for (uint32_t at = range.from; at < range.to; count++) {
        if (count == scale->cells) {
            return false;
        }
        Span span = span_at(lane, at);
        Range shown = {at, min_u32(span.range.to, range.to)};
        LIST_PUSH(*claims, claim_of(lane, scale, span, shown));
        at = shown.to;
    }
    return true;
}

static int by_end(const void *left, const void *right) {
    uint32_t a = ((const Claim *)left)->range.to;
    uint32_t b = ((const Claim *)right)->range.to;
    return (a > b) - (a < b);
}

/* The last stop at or below an address. */
static size_t stop_below(const Scale *scale, uint32_t address) {
    size_t low = 0;
    for (size_t high = scale->stops.count; high - low > 1;) {
        size_t middle = (low + high) / 2;
        if (scale->stops.items[middle].address <= address) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

static void add_stop(Scale *scale, uint32_t address) {
    if (!scale->stops.count || scale->stops.items[scale->stops.count - 1].address < address) {
        LIST_PUSH(scale->stops, (Stop){address, 0});
    }
}

static void set_stops(Scale *scale, ClaimList *claims) {
    scale->stops.count = 0;
    add_stop(scale, scale->window.from);
    for (size_t i = 0; i < claims->count; i++) {
        claims->items[i].start = stop_below(scale, claims->items[i].range.from);
        add_stop(scale, claims->items[i].range.to);
    }
    add_stop(scale, scale->window.to);
}

/* Places each stop as far left as the claims and the rate allow. Returns the cells taken. */
static double lay_out(Scale *scale, const ClaimList *claims, double cells_per_byte, Wish wish) {
    /* Keeps rounding errors from shaving a claim below a whole cell. */
    const double slack = 1e-7;
    Stop *stops = scale->stops.items;
    size_t next = 0;
    for (size_t i = 1; i < scale->stops.count; i++) {
        double position =
            stops[i - 1].position + cells_per_byte * (stops[i].address - stops[i - 1].address);
        for (; next < claims->count && claims->items[next].range.to == stops[i].address; next++) {
            const Claim *claim = &claims->items[next];
            double least = stops[claim->start].position + claim->cells[wish] + slack;
            position = least > position ? least : position;
        }
        stops[i].position = position;
    }
    return stops[scale->stops.count - 1].position;
}

static void stretch_to_fit(Scale *scale, const ClaimList *claims, Wish wish) {
    /* Words may distort the scale only while much of it is left for showing sizes. */

    while (wish > WISH_SPANS && lay_out(scale, claims, 0, wish) > scale->cells * 0.6) {
        wish--;
    }
    double low = 0;
    double high = (double)scale->cells / range_size(scale->window);
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        if (lay_out(scale, claims, middle, wish) <= scale->cells) {
            low = middle;
        } else {
            high = middle;
        }
    }
    lay_out(scale, claims, low, wish);
}

Scale scale_new(LaneGroup lanes, Range window, int cells, Wish wish) {
    Scale scale = {.window = window, .cells = cells};
    ClaimList claims = {0};
    for (int place = 0; place < lanes.count && !scale.is_dense; place++) {
        const Lane *lane = group_lane(lanes, place);
        scale.is_dense = lane && !collect_claims(lane, &scale, &claims);
    }
    if (!scale.is_dense && claims.count) {
        qsort(claims.items, claims.count, sizeof *claims.items, by_end);
        set_stops(&scale, &claims);
        scale.is_dense = lay_out(&scale, &claims, 0, WISH_SPANS) > cells + 0.25;
    }
    if (scale.is_dense || !claims.count) {
        claims.count = 0;
        set_stops(&scale, &claims);
    }
    stretch_to_fit(&scale, &claims, wish);
    scale.stops.items[scale.stops.count - 1].position = cells;
    free(claims.items);
    return scale;
}

void scale_free(Scale *scale) {
    free(scale->stops.items);
    *scale = (Scale){0};
}

double scale_position(const Scale *scale, uint32_t address) {
    if (address <= scale->window.from) {
        return 0;
    }
    if (address >= scale->window.to) {
        return scale->cells;
    }
    const Stop *stop = &scale->stops.items[stop_below(scale, address)];
    double share = (double)(address - stop->address) / (stop[1].address - stop->address);
    return stop->position + share * (stop[1].position - stop->position);
}

int scale_cell(const Scale *scale, uint32_t address) {
    return (int)(scale_position(scale, address) + 0.5);
}

uint32_t scale_address(const Scale *scale, int cell) {
    if (cell >= scale->cells) {
        return scale->window.to;
    }
    const Stop *stops = scale->stops.items;
    size_t low = 0;
    for (size_t high = scale->stops.count - 1; high - low > 1;) {
        size_t middle = (low + high) / 2;
        if (stops[middle].position < cell + 0.5) {
            low = middle;
        } else {
            high = middle;
        }
    }
    const Stop *stop = &stops[low];
    if ((int)(stop->position + 0.5) == cell) {
        return stop->address;
    }
    double share = (cell - stop->position) / (stop[1].position - stop->position);
    return stop->address + (uint32_t)(share * (stop[1].address - stop->address));
}

CellRange scale_cells(const Scale *scale, Range range) {
    if (range.to <= scale->window.from || range.from >= scale->window.to) {
        return (CellRange){0};
    }
    int from = min_int(scale_cell(scale, range.from), scale->cells - 1);
    return (CellRange){from, max_int(scale_cell(scale, range.to), from + 1)};
}
