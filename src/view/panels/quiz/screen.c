/* Shares the screen out between the map and the words under it. */
#include "replay/title.h"
#include "study/quiz/primer.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/frame.h"
#include "view/cells/lettering.h"
#include "view/panels/quiz/parts.h"

#include <string.h>

/* Longer lines are hard to read. */
enum { WIDEST_TEXT = 110 };

static void put_step(Area *area, const Quiz *quiz, const Explanation *explanation, int gap) {
    put_outcome(area, explanation);
    take_top(area, gap);
    Area row = take_top(area, 1);
    if (quiz->lane->stage) {
        putf(&row, ROLE_QUIET, "Stage %d of %zu. Enter finishes the step.", quiz->lane->stage,
             quiz->lane->stages.count);
    } else if (quiz->has_erred) {
        put(&row, ROLE_ACCENT, STAGES_OFFER);
    }
}

static void put_words(Area *area, const Drawing *drawing, const QuizView *view, int gap) {
    if (view->quiz->phase == QUIZ_SHOWING) {
        put_step(area, view->quiz, focused_explanation(drawing), gap);
    } else {
        put_quiz_question(area, view, gap);
    }
}

static int rows_of_words(const Drawing *drawing, const QuizView *view, int width, int gap) {
    enum { PLENTY = 48 };
    Grid draft = grid_new(width, PLENTY);
    Area area = grid_area(&draft);
    put_words(&area, drawing, view, gap);
    grid_free(&draft);
    return PLENTY - area.height;
}

static void draw_step_rule(Area rule, const Quiz *quiz) {
    enum { LEAST_FOR_STEP = 36 };
    Text text = {0};
    Mark total = quiz->marks.total;
    text_addf(&text, " %u of %u right ", total.right, total.answered);
    if (total.answered && rule.width - string_width(text.bytes) >= LEAST_FOR_STEP) {
        put_right(&rule, ROLE_QUIET, text.bytes);
    }
    text_clear(&text);
    text_addf(&text, "%sstep %s: ", quiz->phase == QUIZ_SHOWING ? "" : "predict ",
              grouped(quiz->puzzle.step).text);
    scenario_add_op_text(quiz->replay->scenario, quiz->puzzle.step, &text);
    put_title(&rule, ROLE_ACCENT | BOLD, text.bytes);
    text_free(&text);
}

static void draw_lane_and_words(Area box, const Drawing *drawing, const QuizView *view) {
    enum { RULES = 3 };
    int width = min_int(box.width - 4, WIDEST_TEXT);
    int room = box.height - RULES;
    /* The same rows from one question to the next, so that the map keeps still. */
    int usual = clamp_int(room / 2 + 1, 0, 10);
    int gap = rows_of_words(drawing, view, width, 1) <= usual;
    int rows = clamp_int(rows_of_words(drawing, view, width, gap), usual, room);
    int map_rows = room - rows;
    draw_lane_heading(draw_rule(box, 0), drawing, 0);
    /* The words are enough to answer by, so on a tiny screen it is the map that gives way. */
    if (map_rows) {
        draw_quiz_map(area_part(box, 2, 1, box.width - 4, map_rows),
                      area_inset(area_row(box, box.height - 1), 2, 0), drawing, view->quiz);
    }
    draw_step_rule(draw_rule(box, map_rows + 1), view->quiz);
    Area words = area_part(box, 2, map_rows + 2, width, rows);
    put_words(&words, drawing, view, gap);
}

static void put_rules(Area *area, const Heap *heap) {
    Text rules = {0};
    primer_add_all(heap, true, &rules);
    int breaks = 0;
    for (const char *at = rules.bytes; *at; at++) {
        breaks += *at == '\n';
    }
    int gap = wrapped_rows(rules.bytes, area->width) + breaks <= area->height;
    char *rest = NULL;
    for (char *line = strtok_r(rules.bytes, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        put_wrapped(area, ROLE_TEXT, line);
        take_top(area, gap);
    }
    text_free(&rules);
}

static void draw_page(Area box, Area inside, const QuizView *view) {
    const Quiz *quiz = view->quiz;
    Text title = {0};
    text_add(&title, view->shows_rules ? "the rules: " : "your score: ");
    replay_add_lane_title(quiz->replay, quiz->lane, &title);
    Area rule = draw_rule(box, 0);
    put_title(&rule, ROLE_ACCENT | BOLD, title.bytes);
    text_free(&title);
    Area page = take_left(&inside, WIDEST_TEXT);
    take_top(&page, page.height > 16);
    if (view->shows_rules) {
        put_rules(&page, lane_heap(quiz->lane));
    } else {
        put_quiz_marks(&page, &quiz->marks);
    }
}

void draw_quiz(Area area, const Scene *scene, const QuizView *view) {
    Scene plain = {.replay = scene->replay, .lane = scene->lane, .presents = scene->presents};
    if (!plain.presents && area.height > 16) {
        draw_title(area_inset(take_top(&area, 1), 1, 0), &plain);
    }
    Area inside = draw_box(area);
    if (view->shows_rules || view->quiz->phase == QUIZ_OVER) {
        draw_page(area, inside, view);
        return;
    }
    Drawing drawing = {&plain, {plain.replay, plain.lane, 1}, .scroll = &plain.scroll};
    if (view->quiz->phase == QUIZ_SHOWING) {
        drawing.explanations[0] = explain_step(view->quiz->lane);
    }
    draw_lane_and_words(area, &drawing, view);
    explanation_free(&drawing.explanations[0]);
}
