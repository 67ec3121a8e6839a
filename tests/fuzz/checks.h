/* What must hold for any input. Each of these aborts, saying what did not. */
#pragma once

#include "replay/lane.h"

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : fail_requirement(#condition, __FILE__, __LINE__))
_Noreturn void fail_requirement(const char *what, const char *file, int line);

/* Valid UTF-8 with no control character but newlines. */
void check_printable(const char *text);
/* It gives a cause, and its report is printable. */
void check_refusal(const Diagnostic *diagnostic);
/* The heap on show is sound, and its figures are those that a walk finds. */
void check_heap(const Lane *lane);
/* The step on show and its stages can be explained. Leaves the lane at the step's end. */
void check_explanations(Lane *lane);
