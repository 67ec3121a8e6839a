/* The comparison view: the table of `heapstep compare` for the whole run, and bars if there is
 * room. */
#include "study/comparison/comparison.h"
#include "support/bounds.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/comparison/board.h"
#include "view/panels/panels.h"
#include "view/scoreboard.h"

#include <stdlib.h>

enum { MARGIN = 1 };

static ComparisonBoard board_new(const Replay *replay, int width) {
    ComparisonBoard board = {.standings = compare_replay(replay)};
    board.ranking = standings_ranking(&board.standings);
    board.sheet = scoreboard_sheet(&board.standings, width);
    scoreboard_add_absences(&board.standings, &board.absences);
    Signs signs = {0};
    scoreboard_note_signs(&board.standings, &signs);
    scoreboard_add_legend(signs, &board.legend);
    return board;
}

static void board_free(ComparisonBoard *board) {
    standings_free(&board->standings);
    free(board->ranking.items);
    sheet_free(&board->sheet);
    text_free(&board->absences);
    text_free(&board->legend);
}

static void draw_glossary(Area area) {
    enum { TERM_COLUMNS = 20 };
    take_top(&area, 1);
    if (area.height < CRITERION_COUNT) {
        return;
    }
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        Area row = take_top(&area, 1);
        put_column(&row, TERM_COLUMNS, ROLE_TEXT, criterion_info(criterion)->title);
        put(&row, ROLE_QUIET, criterion_info(criterion)->meaning);
    }
}

static int text_rows(const Text *text, int width) {
    return text->length ? wrapped_rows(text->bytes, width) : 0;
}

static int page_height(const ComparisonBoard *board, int width) {
    return sheet_height(&board->sheet, width) + text_rows(&board->absences, width) + 1 +
           text_rows(&board->legend, width);
}

/* Points at the lane that keys act on, from the margin, and lets a click choose another. */
static void mark_lanes(Area page, const ComparisonBoard *board, int chosen) {
    area_spot(page, (Spot){SPOT_LANE, chosen, 0});
    for (size_t place = 0; place < board->ranking.count; place++) {
        int lane = (int)(board->ranking.items[place] - board->standings.lanes.items);
        Area row = area_row(page, SCOREBOARD_HEADING_ROWS + (int)place);
        area_spot(row, (Spot){SPOT_LANE, lane, 0});
        if (lane == chosen && board->standings.lanes.count > 1) {
            area_set(row, 0, 0, ROLE_ACCENT | BOLD, U'▶');
        }
    }
}

static void draw_page(Area page, const ComparisonBoard *board) {
    take_left(&page, MARGIN);
    put_sheet(&page, &board->sheet);
    if (board->absences.length) {
        put_wrapped(&page, ROLE_WARNING, board->absences.bytes);
    }
    take_top(&page, 1);
    put_wrapped(&page, ROLE_QUIET, text_string(&board->legend));
    put_charts(&page, board);
    draw_glossary(page);
}

/* Returns how many rows are left below. */
static int draw_scrolled(Area body, const ComparisonBoard *board, const Drawing *drawing) {
    int *scroll = drawing->scroll;
    Grid page = grid_new(body.width, max_int(page_height(board, body.width - MARGIN), body.height));
    draw_page(grid_area(&page), board);
    mark_lanes(grid_area(&page), board, drawing->scene->lane);
    int most_scroll = page.height - body.height;
    *scroll = clamp_int(*scroll, 0, most_scroll);
    for (int y = 0; y < body.height; y++) {
        for (int x = 0; x < body.width; x++) {
            *area_cell(body, x, y) = *grid_cell(&page, x, y + *scroll);
        }
    }
    grid_free(&page);
    return most_scroll - *scroll;
}

static void draw_heading(Area rule, const ComparisonBoard *board, Step steps) {
    const Standing *leader = standings_leader(&board->standings);
    bool is_whole = !leader || leader->score.steps == steps;
    Text setting = {0};
    scoreboard_add_setting(&board->standings, &setting);
    put_title(&rule, ROLE_TEXT | BOLD, is_whole ? "the whole run" : "so far");
    put_title(&rule, ROLE_QUIET, text_string(&setting));
    text_free(&setting);
    if (!is_whole) {
        draw_progress(rule, leader->score.steps, steps);
    }
}

void draw_comparison(Area box, int rows, const Drawing *drawing) {
    const Replay *replay = drawing->scene->replay;
    Area body = area_part(box, 1, 1, box.width - 3, rows - 1);
    if (body.width <= MARGIN || body.height < 1) {
        return;
    }
    ComparisonBoard board = board_new(replay, body.width - MARGIN);
    Area rule = draw_rule(box, 0);
    if (draw_scrolled(body, &board, drawing) > 0) {
        put_right(&rule, ROLE_ACCENT | BOLD, " ▼ more ");
    }
    draw_heading(rule, &board, scenario_steps(replay->scenario));
    board_free(&board);
}
