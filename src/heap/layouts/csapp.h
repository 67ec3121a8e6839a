/* What the layouts with the blocks of "Computer Systems: A Programmer's Perspective" share. */
#pragma once

#include "heap/edit.h"

enum { CSAPP_TRAITS = TRAIT_BIT(TRAIT_HEADER) | TRAIT_BIT(TRAIT_FOOTER) | TRAIT_BIT(TRAIT_ALIGN) };

/* The heads of `lists` free lists take the place of the padding word. For payloads to be aligned,
 * there must be none, or one more than a multiple of four. */
Shape csapp_shape_with_lists(Rules rules, uint32_t lists);
const char *csapp_conflict(Rules rules);
void csapp_frame(Heap *heap, uint32_t old_size);
Block csapp_read(const Heap *heap, uint32_t at);
void csapp_write(Heap *heap, Block block);
uint32_t csapp_previous(const Heap *heap, uint32_t at);
const char *csapp_verify(const Heap *heap, Block block, Block previous);
const char *csapp_verify_frame(const Heap *heap, uint32_t *where);

#define CSAPP_BLOCKS                                                                               \
    .coalesce = COALESCE_BOTH, .realloc = REALLOC_COPY, .header = 4, .align = 8,                   \
    .largest_region = LARGEST_REGION, .largest_because = "addresses have 31 bits",                 \
    .finds_previous = "by its footer", .conflict = csapp_conflict, .frame = csapp_frame,           \
    .read = csapp_read, .write = csapp_write, .previous = csapp_previous, .verify = csapp_verify,  \
    .verify_frame = csapp_verify_frame
