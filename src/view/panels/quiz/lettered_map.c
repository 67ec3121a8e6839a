/* The quizzed lane's map, with a letter on each thing that can be picked. */
#include "view/cells/lettering.h"
#include "view/map/legend.h"
#include "view/map/plan.h"
#include "view/panels/quiz/parts.h"

#include <stdio.h>

/* The block that the question is about, if it is not about the whole heap. */
static Block subject_of(const Quiz *quiz) {
    const Facts *facts = &quiz->puzzle.facts;
    Topic topic = quiz_poser(quiz)->topic;
    if (topic == TOPIC_EDGE || topic == TOPIC_SIZE) {
        return facts->stays ? facts->old : facts->hole;
    }
    return topic == TOPIC_PLACE || topic == TOPIC_COMPACTION ? (Block){0} : facts->old;
}

/* In a crowded heap, only the blocks around the subject. */
static Range window_for(const Quiz *quiz) {
    enum { BLOCKS_EACH_SIDE = 4 };
    const Heap *heap = lane_heap(quiz->lane);
    const Facts *facts = &quiz->puzzle.facts;
    Block outcome = facts->placed.size ? facts->placed : facts->merged;
    Block subject = quiz->phase == QUIZ_SHOWING ? outcome : subject_of(quiz);
    /* Part-way through a step, the region may not have grown that far yet. */
    subject = block_end(subject) > heap->state.end ? (Block){0} : subject;
    if (!subject.size || !heap_is_crowded(heap)) {
        return (Range){0, heap->state.size};
    }
    Block low = heap_block_at(heap, subject.at);
    Block high = heap_block_at(heap, block_end(subject) - 1);
    for (int i = 0; i < BLOCKS_EACH_SIDE; i++) {
        low = heap_before(heap, low).size ? heap_before(heap, low) : low;
        high = heap_after(heap, high).size ? heap_after(heap, high) : high;
    }
    return (Range){low.at, block_end(high)};
}

static void add_note(Explanation *marks, Block block, const char *words) {
    if (block.size) {
        Note note = {block.at, block_end(block), TONE_FOCUS, ""};
        snprintf(note.text, sizeof note.text, "%s", words);
        LIST_PUSH(marks->notes, note);
    }
}

static Explanation marks_for(const Quiz *quiz) {
    const Puzzle *puzzle = &quiz->puzzle;
    const Heap *heap = puzzle_heap(puzzle);
    Explanation marks = {0};
    add_note(&marks, subject_of(quiz), puzzle_is_request(puzzle) ? "goes here" : "to be freed");
    if (quiz_poser(quiz)->topic == TOPIC_PLACE && puzzle->facts.policy->roves &&
        heap->state.rover != NO_ADDRESS) {
        add_note(&marks, puzzle_rover(puzzle), "rover");
    }
    return marks;
}

static bool is_lettered(Area place) {
    for (int x = 0; x < place.width; x++) {
        const Cell *cell = area_cell(place, x, 0);
        if (cell->style & REVERSE) {
            return true;
        }
    }
    return false;
}

/* Where holes share a cell, a letter moves to the nearest one that has none. */
static Area free_place(Area row, int wanted, int width) {
    for (int turn = 0; turn < 2 * row.width; turn++) {
        int x = wanted + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
        if (x >= 0 && x + width <= row.width && !is_lettered(area_part(row, x, 0, width, 1))) {
            return area_part(row, x, 0, width, 1);
        }
    }
    return area_part(row, wanted, 0, width, 1);
}

static Spot spot_of(const Offer *offer) {
    return (Spot){.kind = SPOT_KEY, .value = (uint32_t)offer->key};
}

static CellRange cells_of(const Map *map, const Offer *offer) {
    return offer->block.size
               ? scale_cells(map->scale, (Range){offer->block.at, block_end(offer->block)})
               : (CellRange){0};
}

/* What is left of a number that a letter has cut into would read as another. */
static void wipe_cut_label(Area row, int x) {
    for (Cell *cell = area_cell(row, x, 0);
         cell && style_role(cell->style) == ROLE_HOLE_LABEL && cell->glyph != FILL;
         cell = area_cell(row, ++x, 0)) {
        area_set(row, x, 0, ROLE_HOLE, FILL);
    }
}

static void draw_letter(const Map *map, const Quiz *quiz, const Offer *offer) {
    enum { BRACKETED = 3 };
    Area piece = map_widest_piece(map, BAND_BAR, cells_of(map, offer));
    if (!piece.width) {
        return;
    }
    Area row = area_row(map->area, piece.y - map->area.y);
    take_left(&row, map->shape.gutter);
    bool is_dense = map->scale->is_dense;
    int width = is_dense || piece.width >= BRACKETED ? BRACKETED : 1;
    /* In a low bar, the middle is taken by the block's own label. */
    int inset = piece.height > 2 ? (piece.width - width) / 2 : 0;
    Area place = free_place(row, piece.x - row.x + inset, width);
    /* The shades of a dense map are too near the accent's colour. */
    Style style = is_dense && quiz->phase == QUIZ_ASKING ? ROLE_TEXT | REVERSE | BOLD
                                                         : offer_style(quiz, offer);
    area_spot(place, spot_of(offer));
    putf(&place, style, width > 1 ? "[%c]" : "%c", offer->key);
    wipe_cut_label(row, place.x - row.x);
}

static void draw_offers(const Map *map, const Quiz *quiz) {
    const Poser *poser = quiz_poser(quiz);
    for (int i = 0; i < poser->offer_count; i++) {
        for (CellRange cells = cells_of(map, &poser->offers[i]); cells.from < cells.to;) {
            area_spot(map_take_piece(map, BAND_BAR, &cells), spot_of(&poser->offers[i]));
        }
    }
    for (int i = 0; i < poser->offer_count; i++) {
        draw_letter(map, quiz, &poser->offers[i]);
    }
}

void draw_quiz_map(Area body, Area legend, const Drawing *drawing, const Quiz *quiz) {
    MapPlan plan = plan_maps(drawing->lanes, window_for(quiz), body.width, body.height);
    if (drawing->scene->presents) {
        plan_fill_rows(&plan, body.height);
    }
    take_top(&body, (body.height - map_shape_rows(plan.shape)) / 2);
    Map map = {quiz->lane, drawing->lanes.first, &plan.scale,
               take_top(&body, map_shape_rows(plan.shape)), shape_for_lane(&plan, quiz->lane)};
    if (quiz->phase == QUIZ_SHOWING) {
        draw_map(&map, focused_explanation(drawing));
    } else {
        Explanation marks = marks_for(quiz);
        draw_map(&map, &marks);
        explanation_free(&marks);
        draw_offers(&map, quiz);
    }
    put_plan_legend(&legend, drawing->lanes, &plan);
    scale_free(&plan.scale);
}
