/* csapp's blocks, with a doubly linked list of holes for each power-of-two size class. */
#include "heap/layouts/csapp.h"
#include "heap/lists/list.h"

/* Enough classes for the whole region. They come four at a time, which keeps payloads aligned. */
static Shape segregated_shape(Rules rules, uint32_t capacity) {
    enum { AT_A_TIME = 4 };
    uint32_t classes = 1 + AT_A_TIME;
    while (list_class_limit(classes - 1) < capacity) {
        classes += AT_A_TIME;
    }
    return csapp_shape_with_lists(rules, classes);
}

const Layout SEGREGATED_LAYOUT = {
    .label = {"segregated", "segregated lists", "seglist segregated-list segregated-fits",
              "csapp with a list of holes for each power-of-two size class"},
    CSAPP_BLOCKS,
    .traits = CSAPP_TRAITS | TRAIT_BIT(TRAIT_ORDER),
    .order = ORDER_LIFO,
    .shape = segregated_shape,
};
