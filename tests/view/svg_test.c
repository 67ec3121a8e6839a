/* Exported pictures, read back and held against the heaps that they show. */
#include "scenario/bundled.h"
#include "view/studio.h"
#include "view/svg/figure.h"
#include "view/svg/svg.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Coordinates are written to a tenth of a pixel. */
static const double ROUNDING = 0.11;

static const char *picture_of(Studio *studio, Step step) {
    SvgSeries series = {0};
    replay_seek(&studio->replay, step);
    text_clear(&studio->text);
    svg_add_scene(&studio->scene, THEME_LIGHT, &series, &studio->text);
    svg_series_free(&series);
    return studio->text.bytes;
}

static const char *next_line(const char *line) {
    return strchr(line, '\n') + 1;
}

static bool line_has(const char *line, const char *text) {
    const char *found = strstr(line, text);
    return found && found < next_line(line);
}

static double number_after(const char *line, const char *name) {
    assert_true(line_has(line, name));
    return strtod(strstr(line, name) + strlen(name), NULL);
}

static Box box_in(const char *line) {
    return (Box){number_after(line, " x=\""), number_after(line, " y=\""),
                 number_after(line, " width=\""), number_after(line, " height=\"")};
}

static const char *line_with(const char *svg, const char *text) {
    const char *line = strstr(svg, text);
    assert_non_null(line);
    while (line > svg && line[-1] != '\n') {
        line--;
    }
    return line;
}

/* Checks that the next part of the bar is of this kind, and lies over these bytes of 100. */
static void expect_part(const char **cursor, const char *kind, uint32_t from, uint32_t to) {
    if (from == to) {
        return;
    }
    const char *line = line_with(*cursor, " class=\"");
    Box box = box_in(line);
    assert_true(line_has(line, kind));
    assert_true(fabs(box.x - (PAGE_MARGIN + from * 12.0)) < ROUNDING);
    assert_true(fabs(box_right(box) - (PAGE_MARGIN + to * 12.0)) < ROUNDING);
    *cursor = next_line(line);
}

static void expect_blocks(const char *cursor, const Lane *lane) {
    const Heap *heap = lane_heap(lane);
    uint32_t heads = heap->shape.lists * heap->shape.link;
    uint32_t unusable = heap->state.end + heap->shape.suffix;
    while (line_has(line_with(cursor, " class=\""), "fork") ||
           line_has(line_with(cursor, " class=\""), "leaf")) {
        cursor = next_line(line_with(cursor, " class=\""));
    }
    expect_part(&cursor, "heads", 0, heads);
    expect_part(&cursor, "frame", heads, heap->shape.prefix);
    for (Block block = heap_first(heap); block.size;
         block = heap_block_at(heap, block_end(block))) {
        uint32_t payload = heap_payload(heap, block);
        uint32_t footer = payload + heap_capacity(heap, block);
        uint32_t asked = block.used ? payload + runner_request(lane->viewer, block.tag) : footer;
        expect_part(&cursor, "header", block.at, payload);
        uint32_t links = payload + (block.used ? 0 : 2 * heap->shape.link);
        expect_part(&cursor, "links", payload, links);
        expect_part(&cursor, block.used ? "payload" : "hole", links, asked);
        expect_part(&cursor, "padding", asked, footer);
        expect_part(&cursor, "footer", footer, block_end(block));
    }
    expect_part(&cursor, "frame", heap->state.end, unusable);
    expect_part(&cursor, "unusable", unusable, heap->state.size);
}

static void every_part_lies_over_its_own_bytes(void **state) {
    (void)state;
    Studio *studio =
        studio_new(scenario_of("a = malloc(9); b = malloc(5); c = malloc(12); free(b)\n"
                               "d = malloc(3); a = realloc(a, 17); free(c)"),
                   "region 100\nlayout all");
    for (Step step = 0; step <= scenario_steps(studio->scenario); step++) {
        const char *svg = picture_of(studio, step);
        for (int lane = 0; lane < replay_lanes(&studio->replay); lane++) {
            char group[32];
            snprintf(group, sizeof group, "id=\"lane-%d\"", lane);
            expect_blocks(line_with(svg, group), studio->replay.lanes.items[lane]);
        }
    }
    studio_free(studio);
}

static void a_name_is_centred_on_its_block(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("region 100; policy first; name = malloc(30)"), "");
    const char *svg = picture_of(studio, 1);
    Box payload = box_in(line_with(svg, "class=\"payload\""));
    double x = number_after(line_with(svg, ">name<"), " x=\"");
    assert_true(fabs(x - payload.x - payload.width / 2) < ROUNDING);
    assert_shows(studio, ">30 B<");
    assert_shows(studio, ">-30<");
    assert_lacks(studio, "not to scale");
    studio_free(studio);
}

static void a_narrow_part_is_widened_and_that_is_said(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("region 1M; p[1..4] = malloc(1)"), "policy first");
    assert_true(box_in(line_with(picture_of(studio, 4), "class=\"payload\"")).width >= 12);
    assert_shows(studio, "not to scale");
    studio_free(studio);
}

static void a_failure_and_a_misuse_are_marked(void **state) {
    (void)state;
    Studio *studio = studio_of_lesson("edges");
    picture_of(studio, 9);
    assert_shows(studio, ">✗ 16 &lt; 20<");
    assert_shows(studio, ">! in the way<");
    assert_shows(studio, ">✗ NULL<");
    assert_shows(studio, "class=\"status\"");
    assert_shows(studio, ">First fit has 24 B free and still fails.");
    studio_free(studio);

    studio = studio_new(scenario_of("region 100; a = malloc(8); write(a, 11)"), "policy first");
    const char *cursor = line_with(picture_of(studio, 2), "class=\"damage\"");
    expect_part(&cursor, "damage", 17, 20);
    assert_shows(studio, ">misused bytes<");
    studio_free(studio);
}

static void a_zoomed_picture_shows_only_its_window(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("a = malloc(100); b = malloc(100)"), "policy first");
    studio->scene.zoom = (Range){105, 125};
    picture_of(studio, 2);
    assert_shows(studio, "zoom 105 to 124");
    assert_shows(studio, ">9c<"); /* the first byte of -100 */
    assert_lacks(studio, "class=\"hole\"");
    studio_free(studio);
}

static void the_history_shows_a_block_for_as_long_as_it_lives(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("a = malloc(30); b = malloc(60); free(a)"),
                                "region 120\nlane shadow/first");
    studio->scene.view = VIEW_HISTORY;
    Box box = box_in(line_with(picture_of(studio, 3), "class=\"history\""));
    double step = box.width / 4;
    double byte = box.height / 120;
    Box blocks[] = {{box.x + step, box_bottom(box) - 30 * byte, 2 * step, 30 * byte},
                    {box.x + 2 * step, box_bottom(box) - 90 * byte, 2 * step, 60 * byte}};
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        Text path = {0};
        path_add_box(&path, blocks[i]);
        assert_shows(studio, path.bytes);
        text_free(&path);
    }
    studio_free(studio);
}

static void assert_text_is_on_the_page(const char *svg) {
    double height = number_after(line_with(svg, "<svg "), " height=\"");
    for (const char *line = svg; *line; line = next_line(line)) {
        if (strncmp(line, "<text ", 6) != 0 || line_has(line, "rotate")) {
            continue;
        }
        const char *start = strchr(line, '>') + 1;
        char *text = must_copy(start, strcspn(start, "<&"));
        Font font = {number_after(line, "font-size=\""), .is_bold = line_has(line, "\"bold\"")};
        double width = type_width(font, text);
        double left = number_after(line, " x=\"") - width * line_has(line, "\"end\"") -
                      width / 2 * line_has(line, "\"middle\"");
        assert_true(left >= 0 && left + width <= PAGE_WIDTH);
        assert_true(number_after(line, " y=\"") < height);
        free(text);
    }
}

static void all_text_of_every_lesson_stays_on_the_page(void **state) {
    (void)state;
    for (size_t i = 0; i < bundled_lesson_count(); i++) {
        Studio *studio = studio_of_lesson(bundled_at(i)->name);
        for (Step step = 0; step <= scenario_steps(studio->scenario); step++) {
            studio->scene.view = step % 4 == 3 ? VIEW_HISTORY : VIEW_MAP;
            assert_text_is_on_the_page(picture_of(studio, step));
        }
        studio_free(studio);
    }
}

static void long_text_with_no_spaces_is_wrapped_and_cut(void **state) {
    (void)state;
    Text words = {0};
    Text source = {0};
    for (int i = 0; i < 2000; i++) {
        text_add(&words, "堆");
    }
    text_addf(&source, "title %s\nsay %s\n%.240s = malloc(90)", words.bytes, words.bytes,
              words.bytes);
    Studio *studio = studio_new(scenario_of(source.bytes), "");
    assert_text_is_on_the_page(picture_of(studio, 1));
    assert_shows(studio, "堆…<");
    studio_free(studio);
    text_free(&words);
    text_free(&source);
}

static void expect_spelling(const char *text, Flow flow, const char *expected) {
    Text out = {0};
    xml_add_line(text, flow, &out);
    assert_string_equal(out.bytes, expected);
    text_free(&out);
}

static void any_bytes_become_character_data(void **state) {
    (void)state;
    expect_spelling("<a>&amp;]]>", FLOW_CODE, "&lt;a&gt;&amp;amp;]]&gt;");
    expect_spelling("\x01\x1b\x7f\xc2\x9b", FLOW_CODE, "^A^[^?\\u009b");
    expect_spelling("\xff\xed\xa0\x80\xef\xbf\xbe", FLOW_CODE, "\\xff\\xed\\xa0\\x80\\ufffe");
}

static void a_right_to_left_name_does_not_turn_its_line(void **state) {
    (void)state;
    expect_spelling("\u05d0_1 = f(\u05d1, 8)", FLOW_CODE,
                    "\u200e\u05d0_1\u200e = f(\u05d1\u200e, 8)");
    assert_int_equal(flow_of_prose("1. \u05d0 and b"), FLOW_RIGHT_TO_LEFT);
    assert_int_equal(flow_of_prose("1. b and \u05d0"), FLOW_LEFT_TO_RIGHT);
}

static void parts_differ_without_colour(void **state) {
    (void)state;
    static const Style PARTS[] = {ROLE_HEADER, ROLE_PAYLOAD, ROLE_PADDING, ROLE_FOOTER,
                                  ROLE_HOLE,   ROLE_FRAME,   ROLE_DAMAGE};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        for (size_t j = 0; j < i; j++) {
            for (unsigned hue = 0; hue < HUE_COUNT; hue++) {
                Paint one = paint_of(with_hue(PARTS[i], hue), THEME_MONO);
                Paint other = paint_of(with_hue(PARTS[j], hue), THEME_MONO);
                assert_true(one.texture != other.texture ||
                            abs((int)(one.paper & 0xff) - (int)(other.paper & 0xff)) >= 32);
            }
        }
    }
}

static void a_huge_heap_makes_a_small_file(void **state) {
    (void)state;
    Studio *studio = studio_new(scenario_of("p[1..100000] = malloc(24); free(p[1..60000 by 7])"),
                                "region grow\nlane csapp/first");
    assert_in_range(strlen(picture_of(studio, UINT32_MAX)), 1000, 100000);
    assert_shows(studio, "many small blocks");
    studio->scene.view = VIEW_HISTORY;
    assert_in_range(strlen(picture_of(studio, UINT32_MAX)), 1000, 200000);
    studio_free(studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_part_lies_over_its_own_bytes),
        cmocka_unit_test(a_name_is_centred_on_its_block),
        cmocka_unit_test(a_narrow_part_is_widened_and_that_is_said),
        cmocka_unit_test(a_failure_and_a_misuse_are_marked),
        cmocka_unit_test(a_zoomed_picture_shows_only_its_window),
        cmocka_unit_test(the_history_shows_a_block_for_as_long_as_it_lives),
        cmocka_unit_test(all_text_of_every_lesson_stays_on_the_page),
        cmocka_unit_test(long_text_with_no_spaces_is_wrapped_and_cut),
        cmocka_unit_test(any_bytes_become_character_data),
        cmocka_unit_test(a_right_to_left_name_does_not_turn_its_line),
        cmocka_unit_test(parts_differ_without_colour),
        cmocka_unit_test(a_huge_heap_makes_a_small_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
