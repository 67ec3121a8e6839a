/* A heap's rules in words: all that a student needs to work out its answers. Each function adds
 * whole sentences. */
#pragma once

#include "heap/heap.h"
#include "support/text.h"

/* How large a block a request takes. */
void primer_add_sizing(const Heap *heap, Text *out);
void primer_add_splitting(const Heap *heap, Text *out);
/* What of a hole is not free to use. */
void primer_add_holes(const Heap *heap, Text *out);
void primer_add_merging(const Heap *heap, Text *out);
void primer_add_compacting(const Heap *heap, Text *out);
void primer_add_policy(const Heap *heap, const Policy *policy, Text *out);

/* All of them, a line for each subject. */
void primer_add_all(const Heap *heap, bool with_resizing, Text *out);
