/* The lists on the screen are the allocator's own, as a reader would follow them. */
#include "heap/decode.h"
#include "heap/lists/list.h"
#include "replay/units.h"
#include "view/lists/listing.h"
#include "view/map/plan.h"
#include "view/studio.h"
#include "view/window.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_HOLES_READ = 512 };

typedef struct {
    uint32_t at[MOST_HOLES_READ];
    uint32_t count;
} Addresses;

/* From the bytes where the list is stored in them. */
static Addresses real_list(const Heap *heap, uint32_t size_class) {
    Addresses list = {0};
    if (lists_lie_outside(heap)) {
        for (Block hole = list_first_from(heap, 0); hole.size; hole = list_after(heap, hole)) {
            list.at[list.count++] = hole.at;
        }
        return list;
    }
    Word link = {(uint8_t)heap->shape.link, WORD_UNSIGNED};
    for (uint32_t at = (uint32_t)heap_word(heap, size_class * link.width, link); at;
         at = (uint32_t)heap_word(heap, list_next_link_at(heap, at), link)) {
        list.at[list.count++] = at;
    }
    return list;
}

static void at_every_stage(const char *settings, uint32_t largest, void (*check)(const Lane *)) {
    enum { STEPS = 50 };
    for (uint64_t seed = 1; seed <= 3; seed++) {
        Studio *studio = studio_new(random_scenario(seed, STEPS, largest), settings);
        for (Step step = 0; step <= STEPS; step++) {
            replay_seek(&studio->replay, step);
            check(scene_lane(&studio->scene));
            for (int stage = replay_show_stage(&studio->replay, 0); stage > 0; stage--) {
                replay_show_stage(&studio->replay, stage);
                check(scene_lane(&studio->scene));
            }
        }
        studio_free(studio);
    }
}

static uint32_t number_in(const char *text) {
    return (uint32_t)strtoul(text + strcspn(text, "0123456789"), NULL, 10);
}

static void check_chain(Listing listing, uint32_t size_class, int columns) {
    Addresses list = real_list(lane_heap(listing.lane), size_class);
    Chain chain = chain_of(listing, size_class, columns);
    uint32_t passed = 0;
    int used = 0;
    for (const Entry *entry = chain.entries; entry < chain.entries + chain.count; entry++) {
        if (entry->hole.size) {
            assert_int_equal(number_in(entry->text), list.at[passed] + lane_base(listing.lane));
            passed++;
        } else {
            passed += number_in(entry->text);
        }
        used += ARROW_COLUMNS + entry_columns(entry);
    }
    assert_int_equal(passed, list.count);
    assert_true(used <= columns);
}

static void check_chains(const Lane *lane) {
    Explanation explanation = explain_step(lane);
    Listing listing = {lane, &explanation};
    for (int columns = 13; columns < 150; columns += 27) {
        Shelves all = shelves_of(listing, columns / 20);
        uint32_t holes = 0;
        for (int i = 0; i < all.count; i++) {
            check_chain(listing, all.shelves[i].first, columns);
            holes += all.shelves[i].holes;
        }
        assert_int_equal(holes, index_listed(lane_heap(lane)->storage.index));
    }
    explanation_free(&explanation);
}

static void a_line_shows_or_counts_every_hole_in_order(void **state) {
    (void)state;
    at_every_stage("region 900\nlane explicit/next", 40, check_chains);
    at_every_stage("region 900\nlane segregated/best/order=fifo", 90, check_chains);
    at_every_stage("region 900\nlane table/first/order=size/base=1000/coalesce=none", 40,
                   check_chains);
}

static uint32_t glyph_at(Area area, int x, int y) {
    return area_cell(area, x, y) ? area_cell(area, x, y)->glyph : FILL;
}

/* An entry, as the columns that it takes in a row. */
typedef struct {
    int from, to, y;
} Chip;

static bool is_of_hole(Area area, int x, int y, uint32_t hole) {
    const Cell *cell = area_cell(area, x, y);
    return cell && cell->spot.kind == SPOT_ADDRESS && cell->spot.value == hole;
}

/* Follows the line that leaves a chip, and expects it to point at this hole's. */
static Chip follow(Area area, Chip chip, int *heading, uint32_t hole) {
    int x = *heading > 0 ? chip.to : chip.from - 1;
    int y = chip.y;
    for (int below = chip.from; below < chip.to; below++) {
        uint32_t glyph = glyph_at(area, below, chip.y + 1);
        if ((glyph == U'╰' || glyph == U'╯') && glyph_at(area, x, y) == FILL) {
            *heading = glyph == U'╰' ? 1 : -1;
            x = below + *heading;
            y++;
        }
    }
    while (glyph_at(area, x, y) == U'─') {
        x += *heading;
    }
    assert_int_equal(glyph_at(area, x, y), *heading > 0 ? U'▶' : U'◀');
    int far = x + *heading;
    assert_true(is_of_hole(area, far, y, hole));
    while (is_of_hole(area, far, y, hole)) {
        far += *heading;
    }
    return *heading > 0 ? (Chip){x + 1, far, y} : (Chip){far + 1, x, y};
}

static void check_arrows_of(Studio *studio, int *routes) {
    enum { WIDTH = 160, ROWS = 20 };
    const Lane *lane = scene_lane(&studio->scene);
    const Heap *heap = lane_heap(lane);
    Explanation none = {0};
    Grid grid = grid_new(WIDTH, ROWS);
    Scale scale = scale_new((LaneGroup){&studio->replay, 0, 1}, whole_range(&studio->replay), WIDTH,
                            WISH_NAMES);
    Map map = {lane, 0, &scale, grid_area(&grid), {.strips = 1, .footing = ROWS}};
    draw_lists(&map, &none);
    if (route_of((Listing){lane, &none}, &scale, WIDTH).count) {
        Addresses list = real_list(heap, 0);
        int top = lists_lie_outside(heap);
        Chip chip = {0, (int)strlen("head "), top};
        int heading = 1;
        for (uint32_t i = 0; i < list.count; i++) {
            chip = follow(map.area, chip, &heading, list.at[i]);
            Block hole = heap_block_at(heap, list.at[i]);
            CellRange under = scale_cells(&scale, (Range){hole.at, block_end(hole)});
            assert_true(chip.from < under.to && chip.to > under.from);
        }
        *routes += chip.y > top + 1;
    }
    scale_free(&scale);
    grid_free(&grid);
}

static void arrows_lead_through_the_holes_in_list_order(void **state) {
    (void)state;
    static const char *const SETTINGS[] = {"region 500\nlane explicit/first",
                                           "region 400\nlane explicit/edge/order=fifo",
                                           "region 300\nlane table/best/order=size-down"};
    int winding_routes = 0;
    for (uint64_t seed = 0; seed < 18; seed++) {
        Studio *studio = studio_new(random_scenario(seed, 60, 40), SETTINGS[seed % 3]);
        for (Step step = 0; step <= 60; step++) {
            replay_seek(&studio->replay, step);
            check_arrows_of(studio, &winding_routes);
        }
        studio_free(studio);
    }
    assert_true(winding_routes > 50);
}

static Studio *lesson_at(const char *name, Step step, int width, int height) {
    Studio *studio = studio_of_lesson(name);
    replay_seek(&studio->replay, step);
    studio_draw(studio, width, height);
    return studio;
}

static void two_lists_fit_80_by_24(void **state) {
    (void)state;
    Studio *studio = lesson_at("explicit", 9, 80, 24);
    assert_shows(studio, "head →  92 (32 B)  →  12 (16 B)  →  52 (16 B)  →  148 (16 B)  → end");
    assert_shows(studio, "head →  12 (16 B)  →  52 (16 B)  →  92 (32 B)  →  148 (16 B)  → end");
    assert_shows(studio, "→148");
    assert_shows(studio, "L links");
    studio_free(studio);
    studio = lesson_at("table", 6, 80, 24);
    assert_shows(studio, "outside the region: head →  1032  →  1000  →  1074  → end");
    studio_free(studio);
}

static void the_class_that_is_searched_is_marked(void **state) {
    (void)state;
    Studio *studio = lesson_at("segregated", 11, 120, 36);
    assert_shows(studio, "▶   17 to 32 B →  76 (24+8 B)  → end   searched first");
    assert_shows(studio, "✓   33 to 64 B   empty   taken from here");
    assert_shows(studio, "129 to 256 B   empty");
    replay_show_stage(&studio->replay, 1);
    studio_draw(studio, 80, 24);
    assert_lacks(studio, "taken from here");
    assert_shows(studio, "over 128 B   empty");
    studio_free(studio);
}

#define THREE_HOLES                                                                                \
    "a = malloc(8); malloc(8); b = malloc(8); malloc(8); free(a); free(b); malloc(50)"

static void a_search_goes_along_the_list_to_the_rover(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of(THREE_HOLES), "region 200\nlane explicit/first");
    replay_seek(&studio->replay, 7);
    replay_show_stage(&studio->replay, 3);
    studio_draw(studio, 80, 16);
    assert_shows(studio, "head →  ✗ 44 (8 B)  →  ▶ 12 (8 B)  →  76 (112 B)  → end");
    studio_free(studio);
    studio = studio_new(scenario_of(THREE_HOLES), "region 200\nlane explicit/next");
    replay_seek(&studio->replay, 6);
    studio_draw(studio, 80, 16);
    assert_shows(studio, "76 (112 B) ◆ rover");
    studio_free(studio);
}

static void links_show_where_no_data_is_kept(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of(THREE_HOLES), "region 4M\nlane explicit/first");
    replay_seek(&studio->replay, 6);
    studio->scene.inspects = true;
    studio->scene.cursor = 12;
    studio->scene.view = VIEW_BYTES;
    studio_draw(studio, 100, 50);
    assert_shows(studio, "4c 00 00 00 2c 00 00 00");
    assert_shows(studio, "listed 2nd of 3  next 76  prev 44");
    studio_free(studio);
}

static void every_lane_keeps_to_its_rows_at_any_size(void **state) {
    (void)state;
    Studio *studio = studio_new(random_scenario(5, 80, 60),
                                "region 1000\nlayout csapp, table, explicit, segregated, buddy\n"
                                "policy next");
    LaneGroup lanes = {&studio->replay, 0, replay_lanes(&studio->replay)};
    Random dice = {1};
    for (int turn = 0; turn < 400; turn++) {
        int width = 1 + (int)random_below(&dice, turn % 2 ? 200 : 20);
        int height = 1 + (int)random_below(&dice, 60);
        uint32_t from = random_below(&dice, 900);
        replay_seek(&studio->replay, random_below(&dice, 81));
        studio->scene.zoom = turn % 3 ? (Range){0} : (Range){from, from + 1 + from % 97};
        studio->scene.lane = turn % lanes.count;
        studio->scene.presents = turn % 7 == 0;
        studio_draw(studio, width, height);
        MapPlan plan = plan_maps(lanes, scene_window(&studio->scene), width, height);
        assert_true(map_shape_rows(plan.shape) <= height);
        assert_int_equal(map_shape_rows(shape_for_lane(&plan, scene_lane(&studio->scene))),
                         map_shape_rows(plan.shape));
        scale_free(&plan.scale);
    }
    studio_free(studio);
}

static void an_open_question_hides_where_the_search_goes(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("segregated");
    Quiz quiz = {0};
    int searches_shown = 0;
    assert_true(quiz_start(&quiz, &studio->replay, 0, 0));
    while (quiz.phase != QUIZ_OVER) {
        studio_draw_quiz(studio, &quiz, 120, 40);
        if (quiz.phase == QUIZ_SHOWING) {
            searches_shown += strstr(studio->text.bytes, "searched first") != NULL;
        } else {
            assert_lacks(studio, "searched first");
            assert_lacks(studio, "taken from here");
        }
        (quiz.phase == QUIZ_ASKING ? quiz_skip : quiz_go_on)(&quiz);
    }
    assert_true(searches_shown > 0);
    quiz_free(&quiz);
    studio_free(studio);
}

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_open_question_hides_where_the_search_goes),
        cmocka_unit_test(a_line_shows_or_counts_every_hole_in_order),
        cmocka_unit_test(arrows_lead_through_the_holes_in_list_order),
        cmocka_unit_test(two_lists_fit_80_by_24),
        cmocka_unit_test(the_class_that_is_searched_is_marked),
        cmocka_unit_test(a_search_goes_along_the_list_to_the_rover),
        cmocka_unit_test(links_show_where_no_data_is_kept),
        cmocka_unit_test(every_lane_keeps_to_its_rows_at_any_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
