/* The operating-systems textbook's model: a list of holes, kept outside the region. A request is
 * rounded up before its header is added, and any remainder is split off. */
#include "heap/layouts/outside.h"

static Shape table_shape(Rules rules, uint32_t capacity) {
    (void)capacity;
    Shape shape = outside_shape(rules);
    shape.align = shape.smallest_block = shape.lists = 1;
    shape.grain = (uint32_t)rules.choice[TRAIT_ALIGN];
    return shape;
}

const Layout TABLE_LAYOUT = {
    .label = {"table", "free-list table", "ostep",
              "the operating-systems model: a free-list table outside the region"},
    .coalesce = COALESCE_BOTH,
    .realloc = REALLOC_INPLACE,
    .traits = OUTSIDE_TRAITS | TRAIT_BIT(TRAIT_ORDER),
    .order = ORDER_ADDRESS,
    .align = 1,
    .largest_region = LARGEST_REGION,
    .largest_because = "addresses have 31 bits",
    .finds_previous = "in the table",
    .shape = table_shape,
    .conflict = outside_conflict,
    .write = outside_write,
};
