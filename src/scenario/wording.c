/* Names, operations and captions as text. A statement written here reads back the same. */
#include "scenario/wording.h"

#include "scenario/names.h"

#include <inttypes.h>
#include <string.h>

/* By hand, because a replay asks for a name at every allocation and printf would dominate it. */
static char *put_decimal(char *out, uint64_t number) {
    char reversed[20];
    int count = 0;
    do {
        reversed[count++] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    while (count) {
        *out++ = reversed[--count];
    }
    return out;
}

Name scenario_name(const Scenario *scenario, NameId name) {
    NameParts parts = names_parts(scenario->names, name);
    Name result;
    char *out = stpcpy(result.text, names_stem(scenario->names, name));
    if (parts.form == NAME_INDEXED) {
        *out++ = '[';
        out = put_decimal(out, parts.index);
        *out++ = ']';
    } else if (parts.form == NAME_NUMBERED) {
        out = put_decimal(out, parts.index);
    }
    *out = '\0';
    return result;
}

const char *op_kind_name(OpKind kind) {
    static const char *const NAMES[] = {
        [OP_MALLOC] = "malloc",   [OP_CALLOC] = "calloc", [OP_REALLOC] = "realloc",
        [OP_FREE] = "free",       [OP_CHECK] = "check",   [OP_WRITE] = "write",
        [OP_COMPACT] = "compact",
    };
    return NAMES[kind];
}

void scenario_add_pointer_text(const Scenario *scenario, NameId name, int64_t offset, Text *out) {
    text_add(out, name ? scenario_name(scenario, name).text : "NULL");
    if (offset) {
        text_addf(out, " %c %" PRId64, offset < 0 ? '-' : '+', offset < 0 ? -offset : offset);
    }
}

void scenario_add_argument_text(const Scenario *scenario, Step step, Text *out) {
    const Op *op = scenario_op(scenario, step);
    OpDetail detail = scenario_detail(scenario, op);
    scenario_add_pointer_text(scenario, op->argument, detail.offset - detail.named_offset, out);
}

static void add_size(const Scenario *scenario, uint64_t size, Text *out) {
    if (scenario_counts_in_k(scenario)) {
        text_add(out, in_whole_units(size).text);
    } else {
        text_addf(out, "%" PRIu64, size);
    }
}

static void add_arguments(const Scenario *scenario, Step step, Text *out) {
    const Op *op = scenario_op(scenario, step);
    OpDetail detail = scenario_detail(scenario, op);
    switch ((OpKind)op->kind) {
    case OP_MALLOC:
        add_size(scenario, op->size, out);
        break;
    case OP_CALLOC:
        text_addf(out, "%" PRIu64 ", %" PRIu64, detail.count, detail.each);
        break;
    case OP_REALLOC:
    case OP_WRITE:
        scenario_add_argument_text(scenario, step, out);
        text_add(out, ", ");
        add_size(scenario, op->size, out);
        break;
    case OP_FREE:
    case OP_CHECK:
        scenario_add_argument_text(scenario, step, out);
        break;
    case OP_COMPACT:
        break;
    }
}

void scenario_add_op_text(const Scenario *scenario, Step step, Text *out) {
    const Op *op = scenario_op(scenario, step);
    if (op->target) {
        text_addf(out, "%s = ", scenario_name(scenario, op->target).text);
    }
    text_addf(out, "%s(", op_kind_name((OpKind)op->kind));
    add_arguments(scenario, step, out);
    text_add(out, ")");
    if (op->policy != UNSET) {
        text_addf(out, " using %s", trait_choice(TRAIT_POLICY, op->policy)->name);
    }
}

void scenario_add_caption(const Scenario *scenario, Step step, Text *out) {
    size_t first = step ? scenario_first_aside(scenario, step - 1) : 0;
    size_t end = scenario_asides_end(scenario, step);
    const char *separator = "";
    for (size_t i = first; i < end; i++) {
        if (scenario->asides.items[i].kind == ASIDE_CAPTION) {
            text_addf(out, "%s%s", separator, scenario->asides.items[i].text);
            separator = "\n";
        }
    }
}
