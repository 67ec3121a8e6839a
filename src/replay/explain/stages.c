#include "replay/explain/stages.h"

#include "heap/decode.h"

#include <inttypes.h>

typedef struct {
    const char *name;
    StageTeller *tell;
} Script;

static const Script BY_KIND[] = {
    [STAGE_LOOK] = {"search", tell_look},
    [STAGE_OTHERS] = {"others", tell_others},
    [STAGE_LOW_NEIGHBOUR] = {"left", tell_low_neighbour},
    [STAGE_HIGH_NEIGHBOUR] = {"right", tell_high_neighbour},
};

static const Script BY_EVENT[] = {
    [EVENT_MEASURE] = {"size", tell_measure},   [EVENT_SEARCH] = {"search", tell_choice},
    [EVENT_GROW] = {"grow", tell_growth},       [EVENT_EDGE] = {"edge", tell_edge},
    [EVENT_SPLIT] = {"split", tell_split},      [EVENT_WHOLE] = {"whole", tell_whole},
    [EVENT_CLAIM] = {"claim", tell_claim},      [EVENT_ZERO] = {"zero", tell_zeroing},
    [EVENT_CHECK] = {"check", tell_validity},   [EVENT_RELEASE] = {"release", tell_marked_free},
    [EVENT_NEIGHBOURS] = {"case", tell_case},   [EVENT_MERGE] = {"merge", tell_merge},
    [EVENT_WEIGH] = {"room", tell_weighing},    [EVENT_RESIZE] = {"resize", tell_resized},
    [EVENT_COPY] = {"move", tell_copy},         [EVENT_ROLLBACK] = {"undo", tell_rollback},
    [EVENT_LIST] = {"list", tell_listing},      [EVENT_HALVE] = {"halve", tell_halving},
    [EVENT_BUDDY] = {"buddy", tell_buddy},      [EVENT_SLIDE] = {"slide", tell_slide},
    [EVENT_GATHER] = {"total", tell_gathering},
};

static const Script *script_of(const Lane *lane, int stage) {
    StageKind kind = lane->stages.items[stage - 1].kind;
    return kind == STAGE_EVENT ? &BY_EVENT[lane_stage_event(lane, stage)->kind] : &BY_KIND[kind];
}

const char *stage_name(const Lane *lane, int stage) {
    return script_of(lane, stage)->name;
}

void tell_stage(const Telling *telling) {
    const Lane *lane = telling->lane;
    verdict(telling, TONE_FOCUS, stage_name(lane, lane->stage));
    script_of(lane, lane->stage)->tell(telling, lane_stage_event(lane, lane->stage));
}

/* "block size 24, in use 1", or the bare value of a header that is one field. */
static void say_fields(const Telling *telling, uint32_t at) {
    const Field *fields = telling->heap->shape.fields;
    for (const Field *field = fields; field->name; field++) {
        if (field->kind == FIELD_SPARE) {
            continue;
        }
        say(telling, "%s", field == fields ? "" : ", ");
        if (fields[1].name) {
            say(telling, "%s ", field->name);
        }
        say(telling, "%" PRId64, heap_field(telling->heap, at, *field));
    }
}

static void tell_status_entries(const Telling *telling, Block block) {
    uint32_t first = heap_status(telling->heap, block.at);
    if (first > 1) {
        say(telling, "its status entries count down from %s to 1", grouped(first).text);
    } else {
        say(telling, "its status entr%s %u", block.size == 1 ? "y is" : "ies are all", first);
    }
    note(telling, block, TONE_FOCUS, "status entries");
}

void tell_bookkeeping(const Telling *telling, Block block) {
    const Shape *shape = &telling->heap->shape;
    if (shape->side_width) {
        tell_status_entries(telling, block);
        return;
    }
    if (!heap_header_of(telling->heap, block) || !shape->fields[0].name) {
        say(telling, "a table outside the region lists the %s at %s as %s",
            bytes_of(telling, block.size).text, address_of(telling, block.at).text,
            block.used ? "taken" : "free");
        note(telling, block, TONE_FOCUS, block.used ? "taken" : "free");
        return;
    }
    Block footer = hole_at(0, heap_footer_of(telling->heap, block));
    footer.at = block_end(block) - footer.size;
    bool is_copy = footer.size && !shape->holes_differ;
    say(telling, "its header at %s", address_of(telling, block.at).text);
    if (is_copy) {
        say(telling, " and its footer at %s", address_of(telling, footer.at).text);
    }
    say(telling, is_copy ? " hold " : " holds ");
    say_fields(telling, block.at);
    if (footer.size && !is_copy) {
        say(telling, ", and it gains a footer at %s", address_of(telling, footer.at).text);
    }
    note(telling, hole_at(block.at, shape->header), TONE_FOCUS, "header");
    note(telling, footer, TONE_FOCUS, "footer");
}
