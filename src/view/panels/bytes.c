/* The byte view: each lane's region in hex, with all lanes at the same addresses. */
#include "replay/units.h"
#include "support/bounds.h"
#include "view/bytes/row.h"
#include "view/cells/lettering.h"
#include "view/map/legend.h"
#include "view/panels/panels.h"

/* With room for every row, only a run of this many bytes is folded. */
enum { LONG_RUN = 256 };
/* The rows from which one is spared for the offsets. */
enum { ROOMY = 10 };

static bool is_changed(const Page *page, Range range) {
    return page_has_mark(page, MARK_WRITTEN, range) || page_has_mark(page, MARK_STATUS, range) ||
           page_has_mark(page, MARK_DAMAGED, range);
}

/* An arrow at each end beyond which there is more. It stands out when the step reached there. */
static void draw_arrows(Area edge, const Page *page, Range window, Range shown) {
    const Range hidden[] = {{window.from, shown.from}, {shown.to, window.to}};
    for (int end = 0; end < 2; end++) {
        Range range = lane_range(page->lane, hidden[end]);
        if (range_size(range)) {
            area_set(edge, 0, end * (edge.height - 1),
                     is_changed(page, range) ? ROLE_CHANGED : ROLE_QUIET, end ? U'▼' : U'▲');
        }
    }
}

static void draw_page(Area body, const Folding *folding, Columns columns, const Page *page,
                      uint32_t start) {
    Area edge = take_right(&body, 1);
    uint32_t end = min_u32(folding->window.to, page_size(page));
    uint32_t at = start;
    while (at < end && body.height > page_has_status(page)) {
        Range line = line_at(folding, at);
        draw_line(take_top(&body, 1), columns, page, line, at == start);
        if (page_has_status(page)) {
            draw_status_line(take_top(&body, 1), columns, page, line);
        }
        at = line.to;
    }
    if (start >= end) {
        putf(&body, ROLE_QUIET, " This region ends at %s.",
             lane_address(page->lane, page_size(page)).text);
    }
    draw_arrows(edge, page, folding->window, (Range){start, at});
}

static bool any_page_has(const Folding *folding, ByteMark mark) {
    bool has = false;
    for (int i = 0; i < folding->page_count; i++) {
        has |= folding->pages[i].marks[mark].count > 0;
    }
    return has;
}

static void draw_legend(Area row, const Drawing *drawing, const Folding *folding) {
    bool is_damaged = any_page_has(folding, MARK_DAMAGED);
    put(&row, ROLE_TEXT, " ");
    put_swatch(&row, is_damaged ? ROLE_DAMAGE : ROLE_CHANGED, 1);
    put(&row, ROLE_TEXT, " ");
    put(&row, is_damaged ? ROLE_QUIET : ROLE_TEXT | WRITTEN_FLAGS,
        is_damaged ? "would be destroyed" : "written");
    put(&row, ROLE_TEXT, " ");
    put_legend(&row, drawing->lanes, true);
}

static Page page_at(const Drawing *drawing, int place) {
    const Scene *scene = drawing->scene;
    return page_new(group_lane(drawing->lanes, place), drawing->lanes.first + place,
                    &drawing->explanations[place], scene->inspects ? scene->cursor : NO_ADDRESS);
}

/* A line takes two rows in every lane once any has a status array. */
static int lines_in(const Folding *folding, int rows) {
    int rows_per_line = 1;
    for (int i = 0; i < folding->page_count; i++) {
        rows_per_line = max_int(rows_per_line, 1 + page_has_status(&folding->pages[i]));
    }
    return max_int(rows / rows_per_line, 1);
}

static void draw_pages(const Area *bodies, Folding *folding, const Drawing *drawing) {
    int heading = bodies[0].height >= ROOMY;
    int lines = lines_in(folding, bodies[0].height - heading);
    Columns columns = columns_for(folding, bodies[0].width - 1, lines);
    folding->per_row = (uint32_t)columns.per_row;
    bool all_fits = range_size(folding->window) <= (uint32_t)lines * folding->per_row;
    folding->least_fold = all_fits ? LONG_RUN : 2 * folding->per_row;

    const Page *chosen = &folding->pages[drawing->scene->lane - drawing->lanes.first];
    uint32_t focus = page_focus(chosen, focused_explanation(drawing));
    uint32_t start = first_on_show(folding, lines, focus, drawing->scroll);
    for (int place = 0; place < folding->page_count; place++) {
        Area body = bodies[place];
        if (folding->pages[place].lane) {
            draw_offsets(take_top(&body, heading), columns);
            draw_page(body, folding, columns, &folding->pages[place], start);
        }
    }
}

void draw_bytes(const Area *bodies, Area legend, const Drawing *drawing) {
    Page pages[MOST_LANES_SHOWN] = {0};
    for (int place = 0; place < drawing->lanes.count; place++) {
        pages[place] = page_at(drawing, place);
    }
    Folding folding = {pages, drawing->lanes.count, .window = scene_window(drawing->scene)};
    draw_pages(bodies, &folding, drawing);
    draw_legend(legend, drawing, &folding);
    for (int place = 0; place < drawing->lanes.count; place++) {
        page_free(&pages[place]);
    }
}
