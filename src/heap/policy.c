#include "heap/policy.h"

#include "heap/heap.h"

static Pick pick_first(const Heap *heap, uint32_t need) {
    return heap->finder->first_fit(heap, need, NO_ADDRESS);
}

static Pick pick_next(const Heap *heap, uint32_t need) {
    return heap->finder->first_fit(heap, need, heap->state.rover);
}

static Pick pick_smallest(const Heap *heap, uint32_t need) {
    return heap->finder->smallest_fit(heap, need);
}

static Pick pick_largest(const Heap *heap, uint32_t need) {
    return heap->finder->largest_fit(heap, need);
}

static const Policy POLICIES[] = {
    {.label = {"first", "first fit", NULL,
               "the first hole that fits: the lowest, or the earliest in a list"},
     .pick = pick_first,
     .chooses = "first hole that fits"},
    {.label = {"next", "next fit", NULL,
               "the first hole that fits, from where the last search ended"},
     .pick = pick_next,
     .roves = true,
     .chooses = "first fit from the rover"},
    {.label = {"best", "best fit", NULL, "the smallest hole that fits"},
     .pick = pick_smallest,
     .seeks_smallest = true,
     .chooses = "smallest hole that fits",
     .prefers = "smaller"},
    {.label = {"worst", "worst fit", NULL, "the largest hole"},
     .pick = pick_largest,
     .chooses = "largest hole",
     .prefers = "larger"},
    {.label = {"edge", "edge-hugging",
               "edge-fit edges edge-hug smallest-subheap subheap smallest-subheap-edge-hugging",
               "the smallest hole that fits, against its lighter edge"},
     .pick = pick_smallest,
     .hugs_edge = true,
     .seeks_smallest = true,
     .chooses = "smallest hole that fits",
     .prefers = "smaller"},
};

int policy_count(void) {
    return (int)(sizeof POLICIES / sizeof POLICIES[0]);
}

const Policy *policy_at(int choice) {
    return &POLICIES[choice];
}
