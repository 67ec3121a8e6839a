/* csapp's blocks, with the holes on one doubly linked list that runs through their payloads. */
#include "heap/layouts/csapp.h"

static Shape explicit_shape(Rules rules, uint32_t capacity) {
    (void)capacity;
    return csapp_shape_with_lists(rules, 1);
}

const Layout EXPLICIT_LAYOUT = {
    .label = {"explicit", "explicit list", "explicit-free-list",
              "csapp with a doubly linked list of holes, stored in the holes"},
    CSAPP_BLOCKS,
    .traits = CSAPP_TRAITS | TRAIT_BIT(TRAIT_ORDER),
    .order = ORDER_LIFO,
    .shape = explicit_shape,
};
