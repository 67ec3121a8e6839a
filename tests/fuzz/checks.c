#include "fuzz/checks.h"

#include "replay/explain/explanation.h"
#include "support/unicode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A long search has a stage for each hole. Past this many, only some are shown. */
enum { STAGES_IN_FULL = 16 };
/* heap_verify reads every entry, which for a large region takes minutes. */
enum { LARGEST_STATUS_ARRAY = 64 << 10 };

_Noreturn void fail_requirement(const char *what, const char *file, int line) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
    abort();
}

void check_printable(const char *text) {
    for (const char *at = text; *at;) {
        uint32_t character = utf8_next_in_string(&at);
        if (character == UTF8_BROKEN || (character != '\n' && is_control(character))) {
            Text shown = {0};
            text_add_visible(&shown, text, strlen(text));
            fprintf(stderr, "in: %s\n", shown.bytes);
            fail_requirement("the text is printable", __FILE__, __LINE__);
        }
    }
}

void check_refusal(const Diagnostic *diagnostic) {
    Text report = {0};
    REQUIRE(diagnostic->message.length);
    diagnostic_add_report(diagnostic, "input", &report);
    check_printable(report.bytes);
    text_free(&report);
}

static Figures walked_figures(const Lane *lane) {
    const Heap *heap = lane_heap(lane);
    Figures walked = {0};
    for (Block block = heap_first(heap); block.size; block = heap_after(heap, block)) {
        uint32_t capacity = heap_capacity(heap, block);
        walked.blocks++;
        if (!block.used) {
            walked.holes++;
            walked.free += capacity;
            walked.largest_free = capacity > walked.largest_free ? capacity : walked.largest_free;
        } else if (!block_is_reserved(block)) {
            uint32_t request = runner_request(lane->viewer, block.tag);
            REQUIRE(request <= capacity);
            REQUIRE(ledger_address(&lane->ledger, block.tag, lane->step) ==
                    heap_payload(heap, block));
            walked.tally.live += request;
            walked.padding += capacity - request;
        }
    }
    return walked;
}

void check_heap(const Lane *lane) {
    uint32_t where;
    const Heap *heap = lane_heap(lane);
    bool is_slow = (uint64_t)heap->shape.side_width * heap->state.size > LARGEST_STATUS_ARRAY;
    const char *broken = is_slow ? NULL : heap_verify(heap, &where);
    if (broken) {
        fail_requirement(broken, __FILE__, __LINE__);
    }
    Figures figures = figures_of(lane->viewer);
    Figures walked = walked_figures(lane);
    REQUIRE((uint64_t)figures.tally.live + figures.padding + figures.metadata + figures.free ==
            figures.region);
    REQUIRE(figures.tally.live == walked.tally.live && figures.padding == walked.padding);
    REQUIRE(figures.free == walked.free && figures.largest_free == walked.largest_free);
    REQUIRE(figures.blocks == walked.blocks && figures.holes == walked.holes);
}

static void check_explanation(const Lane *lane) {
    Explanation explanation = explain_step(lane);
    REQUIRE(explanation.sentence.length);
    check_printable(explanation.sentence.bytes);
    check_printable(text_string(&explanation.verdict));
    check_printable(text_string(&explanation.working));
    for (size_t i = 0; i < explanation.notes.count; i++) {
        const Note *note = &explanation.notes.items[i];
        REQUIRE(note->from <= note->to);
        check_printable(note->text);
    }
    explanation_free(&explanation);
}

void check_explanations(Lane *lane) {
    check_explanation(lane);
    lane_show_stage(lane, 0);
    int stages = (int)lane->stages.count;
    for (int stage = stages; stage > 0; stage -= 1 + stages / STAGES_IN_FULL) {
        lane_show_stage(lane, stage);
        REQUIRE(lane->stage == stage && *stage_name(lane, stage));
        check_explanation(lane);
    }
    lane_seek(lane, lane->step);
}
