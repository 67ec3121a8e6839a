/* The list of lessons, beside a few words on the chosen one. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/chrome.h"
#include "view/frame.h"
#include "view/lettering.h"

static int widest_title(const PickerItems *items) {
    int widest = 0;
    for (size_t i = 0; i < items->count; i++) {
        widest = max_int(widest, string_width(items->items[i].title));
    }
    return widest;
}

static void draw_list(Area list, const PickerItems *items, int chosen) {
    int count = (int)items->count;
    int first = clamp_int(chosen - list.height / 2, 0, count - list.height);
    for (int i = first; i < min_int(count, first + list.height); i++) {
        Area row = area_row(list, i - first);
        Style style = i == chosen ? ROLE_SELECTED | BOLD : ROLE_TEXT;
        area_fill(row, style, ' ');
        area_spot(row, (Spot){.kind = SPOT_ITEM, .value = (uint32_t)i});
        putf(&row, i == chosen ? style : ROLE_QUIET, "%s%2d  ", i == chosen ? "▶" : " ", i + 1);
        put(&row, style, items->items[i].title);
    }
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
    draw_list(list, items, chosen);
    if (has_preview) {
        draw_divider(area, list_width + 3, 0);
        take_left(&inside, 3);
        put_title(&rule, ROLE_QUIET, items->items[chosen].name);
        put_wrapped(&inside, ROLE_TEXT, items->items[chosen].summary);
        take_top(&inside, 1);
    }
    return inside;
}
