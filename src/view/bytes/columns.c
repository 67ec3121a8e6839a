/* How many bytes go in a row, and what else there is room for. */
#include "replay/units.h"
#include "support/bounds.h"
#include "view/bytes/row.h"

#include <stdio.h>
#include <string.h>

enum { FEWEST_PER_ROW = 4, USUAL_PER_ROW = 8, MOST_PER_ROW = 32, TIGHT_PITCH = 3, EASY_PITCH = 4 };
/* A sign, and a gap after each of the sign, the address and the bytes. */
enum { MARGINS = 4 };
/* For saying whose bytes they are. */
enum { LEAST_FOR_OWNERS = 12, PLENTY_FOR_OWNERS = 36 };

static int address_columns(const Folding *folding) {
    int columns = 0;
    for (int i = 0; i < folding->page_count; i++) {
        const Page *page = &folding->pages[i];
        if (page->lane) {
            columns = max_int(columns, (int)strlen(lane_address(page->lane, page_size(page)).text));
            columns = max_int(columns, page_has_status(page) ? (int)strlen("status") : 0);
        }
    }
    return columns;
}

/* The cells that the largest possible status entry takes, with a gap; 0 when there are none. */
static int status_pitch(const Folding *folding) {
    int pitch = 0;
    for (int i = 0; i < folding->page_count; i++) {
        if (page_has_status(&folding->pages[i])) {
            pitch = max_int(pitch, snprintf(NULL, 0, " %u", page_size(&folding->pages[i])));
        }
    }
    return pitch;
}

Columns columns_for(const Folding *folding, int width, int lines) {
    Columns columns = {.address = address_columns(folding), .per_row = USUAL_PER_ROW};
    int room = width - columns.address - MARGINS;
    int for_status = status_pitch(folding);
    if (USUAL_PER_ROW * TIGHT_PITCH > room) {
        columns.per_row = FEWEST_PER_ROW;
    }
    /* Rows are as short as will show the whole window, which leaves more room for words. */
    while (columns.per_row < MOST_PER_ROW &&
           (uint32_t)(lines * columns.per_row) < range_size(folding->window)) {
        int for_owners = 2 * columns.per_row < MOST_PER_ROW ? LEAST_FOR_OWNERS : PLENTY_FOR_OWNERS;
        if (2 * columns.per_row * TIGHT_PITCH + for_owners > room) {
            break;
        }
        columns.per_row *= 2;
    }
    columns.pitch =
        max_int(clamp_int((room - PLENTY_FOR_OWNERS) / columns.per_row, TIGHT_PITCH, EASY_PITCH),
                min_int((room - LEAST_FOR_OWNERS) / columns.per_row, for_status));
    columns.has_letters = room - columns.per_row * (columns.pitch + 1) > PLENTY_FOR_OWNERS;
    return columns;
}
