#include "view/chrome/help.h"

#include "support/bounds.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"

enum { KEY_COLUMNS = 10, NARROWEST = 38, WIDEST = 46 };

/* The rows of the group that starts at a heading, with the blank one after it. */
static int group_rows(const KeyHints *hints, size_t heading) {
    size_t end = heading + 1;
    while (end < hints->count && hints->items[end].keys) {
        end++;
    }
    return (int)(end - heading) + 1;
}

static int columns_at_height(const KeyHints *hints, int height) {
    int columns = 1;
    int y = 0;
    for (size_t i = 0; i < hints->count; i += (size_t)group_rows(hints, i) - 1) {
        bool overflows = y > 0 && y + group_rows(hints, i) - 1 > height;
        columns += overflows;
        y = (overflows ? 0 : y) + group_rows(hints, i);
    }
    return columns;
}

/* The least height at which no group is split and all fit in that many columns. */
static int page_height(const KeyHints *hints, int columns) {
    int height = 1;
    for (size_t i = 0; i < hints->count; i += (size_t)group_rows(hints, i) - 1) {
        height = max_int(height, group_rows(hints, i) - 1);
    }
    while (columns_at_height(hints, height) > columns) {
        height++;
    }
    return height;
}

static void draw_hint(Area row, const KeyHint *hint) {
    if (hint->keys) {
        put_column(&row, KEY_COLUMNS, ROLE_ACCENT | BOLD, hint->keys);
    }
    put(&row, hint->keys ? ROLE_TEXT : ROLE_TEXT | BOLD | UNDERLINE, hint->label);
}

int draw_help(Area area, const KeyHints *hints, int scroll) {
    Area page = draw_box(area);
    Area top = draw_rule(area, 0);
    put_title(&top, ROLE_TEXT | BOLD, "keys");
    int columns = clamp_int(page.width / NARROWEST, 1, 3);
    int width = min_int(page.width / columns, WIDEST);
    int height = page_height(hints, columns);
    int most_scroll = max_int(height - page.height, 0);
    int origin = most_scroll ? -min_int(scroll, most_scroll) : (page.height - height) / 3;
    int x = (page.width - width * columns) / 2;
    int y = 0;
    for (size_t i = 0; i < hints->count; i++) {
        if (!hints->items[i].keys && y > 0) {
            bool overflows = y + group_rows(hints, i) > height;
            x += overflows ? width : 0;
            y = overflows ? 0 : y + 1;
        }
        bool is_stranded = !hints->items[i].keys && origin + y == page.height - 1;
        if (!is_stranded) {
            draw_hint(area_part(page, x, origin + y, width, 1), &hints->items[i]);
        }
        y++;
    }
    if (scroll < most_scroll) {
        Area bottom = draw_rule(area, area.height - 1);
        put_right(&bottom, ROLE_ACCENT | BOLD, " ↓ more ");
    }
    return most_scroll;
}
