/* The free lists under a map: with arrows where there is room, and otherwise on a line each. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/lists/listing.h"
#include "view/map/map.h"
#include "view/tones.h"

static void put_entry(Area *row, const Map *map, const Entry *entry) {
    Area place = take_left(row, entry_columns(entry));
    if (entry->hole.size) {
        area_spot(place, (Spot){SPOT_ADDRESS, map->number, entry->hole.at});
    }
    putf(&place, entry->style, entry->hole.size ? " %s " : "%s", entry->text);
}

static void put_chain(Area *row, const Map *map, Listing listing, uint32_t size_class) {
    Chain chain = chain_of(listing, size_class, row->width);
    for (int i = 0; i < chain.count; i++) {
        put(row, ROLE_ACCENT, " → ");
        put_entry(row, map, &chain.entries[i]);
    }
}

static void draw_arrow(Area area, const Station *last, const Station *next) {
    int heading = next->heading;
    int x = heading > 0 ? last->to : last->from - 1;
    if (next->row > last->row) {
        x = station_stem(last);
        area_set(area, x, next->row, ROLE_ACCENT, heading > 0 ? U'╰' : U'╯');
        x += heading;
    }
    int tip = heading > 0 ? next->from - 1 : next->to;
    for (; x != tip; x += heading) {
        area_set(area, x, next->row, ROLE_ACCENT, U'─');
    }
    area_set(area, tip, next->row, ROLE_ACCENT, heading > 0 ? U'▶' : U'◀');
}

static void draw_route(Area area, const Map *map, const Route *route) {
    for (int i = 0; i < route->count; i++) {
        const Station *station = &route->stations[i];
        Area place = area_part(area, station->from, station->row, area.width, 1);
        put_entry(&place, map, &station->entry);
        if (i > 0) {
            draw_arrow(area, station - 1, station);
        }
    }
}

static void draw_fence(Area row) {
    area_fill(row, ROLE_BORDER, U'┄');
    take_left(&row, 2);
    put(&row, ROLE_QUIET, " the free list, kept outside the region ");
}

static void draw_one_list(Area area, const Map *map, Listing listing) {
    bool needs_telling = lists_lie_outside(lane_heap(map->lane));
    bool has_rows = area.height > 1;
    if (needs_telling && has_rows) {
        draw_fence(take_top(&area, 1));
    }
    if (has_rows && map->shape.strips == 1 && !map->shape.gutter) {
        Route route = route_of(listing, map->scale, area.width);
        if (route.count && route.rows <= area.height) {
            draw_route(area, map, &route);
            return;
        }
    }
    Entry head = entry_of_head(listing);
    put(&area, ROLE_QUIET, needs_telling && !has_rows ? "outside the region: " : "");
    put_entry(&area, map, &head);
    put_chain(&area, map, listing, 0);
}

static int range_columns(const Lane *lane, const Shelves *all, bool is_brief) {
    int columns = 0;
    for (int i = 0; i < all->count; i++) {
        columns = max_int(columns, string_width(shelf_range(lane, all->shelves[i], is_brief).text));
    }
    return columns;
}

static void draw_shelf(Area row, const Map *map, Listing listing, Shelf shelf) {
    if (shelf.holes) {
        put_chain(&row, map, listing, shelf.first);
    } else {
        put(&row, ROLE_QUIET, "   empty");
    }
    if (string_width(shelf.remark) + 3 <= row.width) {
        putf(&row, tone_style(shelf.tone), "   %s", shelf.remark);
    }
}

/* The first of `shown` classes, such that the one searched is among them. */
static int first_shelf(const Shelves *all, int shown) {
    for (int i = 0; i < all->count; i++) {
        if (all->shelves[i].tone == TONE_FOCUS) {
            return clamp_int(i, 0, all->count - shown);
        }
    }
    return 0;
}

/* A row for each class, and further columns when the rows run out. */
static void draw_classes(Area area, const Map *map, Listing listing) {
    enum { NARROWEST_COLUMN = 19, WIDE_COLUMN = 50 };
    Shelves all = shelves_of(listing, area.height);
    int columns = clamp_int(area.width / NARROWEST_COLUMN, 1,
                            max_int((all.count + area.height - 1) / area.height, 1));
    int places = columns * area.height;
    int width = (area.width + 1) / columns;
    int shown = all.count <= places ? all.count : max_int(places - 1, 1);
    int first = first_shelf(&all, shown);
    bool is_brief = width < WIDE_COLUMN;
    for (int i = 0; i < min_int(all.count, places); i++) {
        Area row = area_part(area, i / area.height * width, i % area.height, width - 1, 1);
        if (i == shown) {
            putf(&row, ROLE_QUIET, "  +%d classes", all.count - shown);
            return;
        }
        Shelf shelf = all.shelves[first + i];
        put_column(&row, 2, shelf_style(shelf), tone_sign(shelf.tone));
        put_right_column(&row, range_columns(map->lane, &all, is_brief), shelf_style(shelf),
                         shelf_range(map->lane, shelf, is_brief).text);
        draw_shelf(row, map, listing, shelf);
    }
}

void draw_lists(const Map *map, const Explanation *explanation) {
    uint32_t lists = lane_heap(map->lane)->shape.lists;
    Area area = map_footing(map);
    if (lists && area.height && area.width) {
        (lists > 1 ? draw_classes : draw_one_list)(area, map, (Listing){map->lane, explanation});
    }
}
