#include "view/chrome/picker.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"

static int widest_title(const PickerItems *items) {
    int widest = 0;
    for (size_t i = 0; i < items->count; i++) {
        widest = max_int(widest, string_width(items->items[i].title));
    }
    return widest;
}

/* A heading takes a row of its own, above its item. */
static int row_of(const PickerItems *items, int item) {
    int row = item;
    for (int i = 0; i <= item; i++) {
        row += items->items[i].heading != NULL;
    }
    return row;
}

static void draw_item(Area row, const PickerItems *items, int item, bool is_chosen) {
    Style style = is_chosen ? ROLE_SELECTED | BOLD : ROLE_TEXT;
    area_fill(row, style, ' ');
    area_spot(row, (Spot){.kind = SPOT_ITEM, .value = (uint32_t)item});
    putf(&row, is_chosen ? style : ROLE_QUIET, "%s%2d  ", is_chosen ? "▶" : " ", item + 1);
    put(&row, style, items->items[item].title);
}

/* Returns how many items are left below. */
static int draw_list(Area list, const PickerItems *items, int chosen) {
    int count = (int)items->count;
    int rows = row_of(items, count - 1) + 1;
    int first = clamp_int(row_of(items, chosen) - list.height / 2, 0, rows - list.height);
    int below = 0;
    for (int i = 0; i < count; i++) {
        int y = row_of(items, i) - first;
        below += y >= list.height;
        if (items->items[i].heading && y >= 1 && y < list.height) {
            Area row = area_row(list, y - 1);
            put(&row, ROLE_ACCENT | BOLD, items->items[i].heading);
        }
        if (y >= 0 && y < list.height) {
            draw_item(area_row(list, y), items, i, i == chosen);
        }
    }
    return below;
}

Area draw_picker(Area area, const PickerItems *items, int chosen) {
    enum { NUMBER_COLUMNS = 6, LEAST_PREVIEW = 24 };
    Area title = area_inset(take_top(&area, 1), 1, 0);
    put(&title, ROLE_ACCENT | BOLD, "heapstep  ");
    put(&title, ROLE_TEXT, "Watch a heap, one operation at a time");
    Area inside = draw_box(area);
    Area rule = draw_rule(area, 0);
    int list_width = widest_title(items) + NUMBER_COLUMNS;
    bool has_preview = inside.width - list_width - 3 >= LEAST_PREVIEW;
    Area list = take_left(&inside, has_preview ? list_width : inside.width);
    Area list_rule = take_left(&rule, list.width + 3);
    put_title(&list_rule, ROLE_TEXT | BOLD, "pick a lesson");
    int below = draw_list(list, items, chosen);
    if (below) {
        Area bottom = area_part(area, 2, area.height - 1, list.width, 1);
        putf(&bottom, ROLE_ACCENT | BOLD, " ↓ %d more ", below);
    }
    if (has_preview) {
        draw_divider(area, list_width + 3, 0);
        take_left(&inside, 3);
        put_title(&rule, ROLE_QUIET, items->items[chosen].name);
        put_wrapped(&inside, ROLE_TEXT, items->items[chosen].summary);
        take_top(&inside, 1);
    }
    return inside;
}
