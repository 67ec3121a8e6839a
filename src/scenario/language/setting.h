/* The statements that describe a scenario instead of acting on its heaps. */
#pragma once

#include "scenario/language/parser.h"

/* Each starts at its keyword. */
void read_title(Parser *parser);
void read_caption(Parser *parser);
/* "policy first, edge", "region 128", "region[90]" and whatever else settings_apply knows. */
void read_setting(Parser *parser);
void read_memory_init(Parser *parser);

/* `word` is the keyword that asked for it. */
void set_region(Parser *parser, Slice word, uint64_t size);
