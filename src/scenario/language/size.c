#include "scenario/language/size.h"

#include "scenario/language/expression.h"
#include "scenario/language/refusal.h"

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
