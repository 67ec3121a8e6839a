#include "heap/lists/list.h"
#include "support/bounds.h"
#include "view/lists/listing.h"

/* The columns of the shortest arrow, and of the one that leads to "end". */
enum { SHORTEST_ARROW = 1, LAST_ARROW = 2, END_COLUMNS = LAST_ARROW + 4 };

static int column_of(const Scale *scale, int columns, uint32_t address) {
    return (int)(scale_position(scale, address) * columns / scale->cells + 0.5);
}

/* In the middle of some columns, in the fullest form that fits them, or else in the shortest. */
static Station station_within(Listing listing, Block hole, CellRange room) {
    Station station = {0};
    for (EntryForm form = FORM_PLACE_AND_SIZE; form <= FORM_PLACE; form++) {
        station.entry = entry_of_hole(listing, hole, form);
        station.from = (room.from + room.to - entry_columns(&station.entry)) / 2;
        station.to = station.from + entry_columns(&station.entry);
        if (station.to - station.from <= room.to - room.from) {
            break;
        }
    }
    return station;
}

/* Under its hole, and if it can be, clear of the places of "head" and "end". */
static Station station_of(Listing listing, Block hole, CellRange under, CellRange clear,
                          int columns) {
    clear = (CellRange){max_int(clear.from, under.from), min_int(clear.to, under.to)};
    Station station = station_within(listing, hole, clear);
    if (station.to - station.from <= clear.to - clear.from) {
        return station;
    }
    station = station_within(listing, hole, under);
    int width = station.to - station.from;
    /* The first columns are kept for an arrow that comes down from the head. */
    station.from = clamp_int(station.from, 1 + SHORTEST_ARROW, columns - width);
    station.to = station.from + width;
    return station;
}

/* Sets the row and the heading. False when no arrow fits between the two. */
static bool lead_to(const Station *last, Station *next) {
    int gap = last->heading > 0 ? next->from - last->to : last->from - next->to;
    if (gap >= SHORTEST_ARROW + !last->entry.hole.size) {
        next->row = last->row;
        next->heading = last->heading;
        return true;
    }
    int stem = station_stem(last);
    next->row = last->row + 1;
    next->heading = next->from > stem ? 1 : -1;
    return (next->heading > 0 ? next->from - stem - 1 : stem - next->to) >= SHORTEST_ARROW;
}

static void add_end(Route *route, int columns) {
    const Station *last = &route->stations[route->count - 1];
    Station end = {entry_of_words(last->heading > 0 ? " end" : "end "), .row = last->row,
                   .heading = last->heading};
    int width = entry_columns(&end.entry);
    end.from = end.heading > 0 ? last->to + LAST_ARROW : last->from - LAST_ARROW - width;
    end.to = end.from + width;
    if (end.from >= 0 && end.to <= columns) {
        route->stations[route->count++] = end;
    }
}

Route route_of(Listing listing, const Scale *scale, int columns) {
    const Heap *heap = lane_heap(listing.lane);
    if (scale->is_dense || list_length(heap, 0) > MOST_ROUTED) {
        return (Route){0};
    }
    Entry head = entry_of_head(listing);
    Route route = {.stations = {{head, .to = entry_columns(&head) + 1, .heading = 1}}, .count = 1};
    for (Block hole = list_first_from(heap, 0); hole.size; hole = list_after(heap, hole)) {
        CellRange under = {column_of(scale, columns, hole.at),
                           column_of(scale, columns, block_end(hole))};
        int for_end = list_after(heap, hole).size ? 0 : END_COLUMNS;
        int for_head = route.count > 1 ? 0 : route.stations[0].to + SHORTEST_ARROW + 1;
        CellRange clear = {max_int(for_head, for_end), columns - for_end};
        Station next = station_of(listing, hole, under, clear, columns);
        bool is_under = under.from < under.to && next.from < under.to && next.to <= columns;
        if (!is_under || !lead_to(&route.stations[route.count - 1], &next)) {
            return (Route){0};
        }
        route.stations[route.count++] = next;
    }
    add_end(&route, columns);
    route.rows = route.stations[route.count - 1].row + 1;
    return route;
}
