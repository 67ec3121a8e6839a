#include "scenario/language/size.h"

#include "scenario/language/expression.h"
#include "scenario/language/refusal.h"

#include <stdlib.h>

bool size_read(const char *text, uint64_t *size, Diagnostic *diagnostic) {
    Builder builder = builder_start(text, "", diagnostic);
    Parser parser = {.builder = &builder, .token = lexer_start(builder.text)};
    *size = value_as_count(&parser, read_expression(&parser), "a size");
    if (parser.token.kind != TOKEN_END) {
        refuse_token(&parser, "the end of the size");
    }
    bool is_read = !builder_failed(&builder);
    scenario_free(builder_finish(&builder));
    return is_read;
}

bool size_read_slice(Slice text, uint64_t *size, Diagnostic *diagnostic) {
    char *copy = slice_copy(text);
    bool is_read = size_read(copy, size, diagnostic);
    free(copy);
    return is_read;
}

bool size_looks_grouped(Slice text) {
    int groups = 0;
    for (Slice rest = text; rest.start; groups++) {
        bool is_tight = rest.start < rest.end && is_digit(*rest.start);
        Slice group = slice_cut(&rest, ',');
        size_t length = slice_length(group);
        if (!is_tight || skip_digits(group.start) < group.end || length > 3 ||
            (groups && length < 3)) {
            return false;
        }
    }
    return groups > 1;
}
