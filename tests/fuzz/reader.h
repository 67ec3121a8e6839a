/* The body of every reader's target. */
#pragma once

#include "fuzz/target.h"
#include "scenario/format.h"

/* Input in this format is refused with a cause, or else it replays and can be saved. Other input is
 * passed over, which keeps the fuzzer on the one reader. */
int fuzz_reader(const Format *format, const uint8_t *bytes, size_t length);
