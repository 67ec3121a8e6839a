#include "view/cells/frame.h"

#include "view/cells/lettering.h"

Area draw_rule(Area box, int y) {
    bool is_top = y == 0;
    bool is_bottom = y == box.height - 1;
    Area row = area_row(box, y);
    area_fill(row, ROLE_BORDER, U'─');
    uint32_t left = is_bottom ? U'╰' : U'├';
    uint32_t right = is_bottom ? U'╯' : U'┤';
    area_set(row, 0, 0, ROLE_BORDER, is_top ? U'╭' : left);
    area_set(row, row.width - 1, 0, ROLE_BORDER, is_top ? U'╮' : right);
    return area_inset(row, 2, 0);
}

Area draw_box(Area box) {
    area_fill(area_part(box, 0, 0, 1, box.height), ROLE_BORDER, U'│');
    area_fill(area_part(box, box.width - 1, 0, 1, box.height), ROLE_BORDER, U'│');
    draw_rule(box, 0);
    draw_rule(box, box.height - 1);
    return area_inset(box, 2, 1);
}

void draw_divider(Area box, int x, int y) {
    area_fill(area_part(box, x, y, 1, box.height - y), ROLE_BORDER, U'│');
    area_set(box, x, y, ROLE_BORDER, U'┬');
    area_set(box, x, box.height - 1, ROLE_BORDER, U'┴');
}

void put_title(Area *rule, Style style, const char *title) {
    Area room = area_part(*rule, 0, 0, rule->width - 1, 1);
    put(&room, ROLE_TEXT, " ");
    put(&room, style, title);
    take_left(rule, room.x - rule->x);
    put(rule, ROLE_TEXT, " ");
}

void draw_progress(Area row, uint64_t done, uint64_t total) {
    area_fill(row, ROLE_BORDER, U'─');
    int filled = total ? (int)(done * (uint64_t)row.width / total) : 0;
    area_fill(take_left(&row, filled), ROLE_ACCENT, U'━');
}
