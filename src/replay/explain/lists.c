/* Holes and their places in free lists. */
#include "heap/lists/list.h"
#include "replay/explain/stages.h"

void say_class(const Telling *telling, uint64_t size) {
    uint32_t size_class = list_class(telling->heap, size);
    say(telling, "the list for ");
    if (size_class) {
        say(telling, "%s to ", grouped(list_class_limit(size_class - 1) + 1).text);
    } else {
        say(telling, "up to ");
    }
    say(telling, "%s", bytes_of(telling, list_class_limit(size_class)).text);
}

void say_list_place(const Telling *telling, Block hole) {
    const Heap *heap = telling->heap;
    uint32_t length = list_length(heap, list_class(heap, hole.size));
    if (length == 1) {
        say(telling, "the only entry in ");
    } else {
        say(telling, "entry %s of %s in ", grouped(list_position(heap, hole)).text,
            grouped(length).text);
    }
    if (heap->shape.lists > 1) {
        say_class(telling, hole.size);
    } else {
        say(telling, "the list");
    }
}

static void say_link(const Telling *telling, const char *name, uint32_t target) {
    say(telling, "%s %s", name, target == NO_ADDRESS ? "NULL" : address_of(telling, target).text);
}

void tell_listing(const Telling *telling, const Event *event) {
    static const char *const HOW[] = {
        [ORDER_ADDRESS] = "goes in by its address",
        [ORDER_SIZE] = "goes in, and the list is sorted by rising size",
        [ORDER_SIZE_DOWN] = "goes in, and the list is sorted by falling size",
        [ORDER_LIFO] = "goes to the front",
        [ORDER_FIFO] = "goes to the back",
    };
    const Heap *heap = telling->heap;
    bool waits = list_is_sorted(heap) && telling->op->kind == OP_REALLOC && telling->op->size &&
                 heap->rules.choice[TRAIT_REALLOC] == REALLOC_MERGE;
    say(telling, "The hole %s: it is ", HOW[waits ? ORDER_FIFO : heap->rules.choice[TRAIT_ORDER]]);
    say_list_place(telling, event->block);
    if (heap->shape.link) {
        Links links = list_links(heap, event->block);
        say_link(telling, ". Its links: next", links.next);
        say_link(telling, ", previous", links.previous);
    }
    say(telling, ".");
    note(telling, event->block, TONE_FOCUS, "listed");
}
