#include "replay/picture.h"

#include "support/bounds.h"

#include <stdlib.h>
#include <string.h>

/* A crowd's bytes are spread evenly over its bands, while a grain spans no more than this many. */
enum { BANDS_TO_A_GRAIN = 2 };

/* One band of the column being made. */
typedef struct {
    uint32_t from, to;
    uint32_t used;
    uint32_t most;   /* the most bytes that one block has here */
    Step origin;     /* that block */
    int centres;     /* blocks whose middle byte lies here */
    bool is_centred; /* `origin` is one of them */
    bool has_crowd;
} Band;

struct Picture {
    Framing framing;
    Patch *patches;
    int columns_made;
    Band *bands;
    StepList tenants; /* the blocks that were in the window after step `swept` */
    Step swept;
};

static uint32_t framing_size(Framing framing) {
    return framing.to - framing.from;
}

uint32_t framing_address(Framing framing, int band) {
    return framing.from +
           (uint32_t)((uint64_t)framing_size(framing) * (uint64_t)band / (uint64_t)framing.bands);
}

static Picture *picture_new(Framing framing) {
    Picture *picture = must_allocate(1, sizeof *picture);
    picture->framing = framing;
    picture->patches =
        must_allocate((size_t)framing.bands * (size_t)framing.columns, sizeof(Patch));
    picture->bands = must_allocate((size_t)framing.bands, sizeof(Band));
    return picture;
}

void picture_free(Picture *picture) {
    if (picture) {
        free(picture->patches);
        free(picture->bands);
        free(picture->tenants.items);
        free(picture);
    }
}

static void clear_bands(Picture *picture) {
    for (int band = 0; band < picture->framing.bands; band++) {
        uint32_t from = framing_address(picture->framing, band);
        uint32_t to = framing_address(picture->framing, band + 1);
        picture->bands[band] = (Band){.from = from, .to = max_u32(to, from + 1)};
    }
}

static uint32_t bytes_in_band(const Band *band, uint32_t from, uint32_t to) {
    from = max_u32(from, band->from);
    to = min_u32(to, band->to);
    return from < to ? to - from : 0;
}

static void add_to_band(Band *band, Tract tract) {
    uint32_t bytes = bytes_in_band(band, tract.at, tract.at + tract.size);
    if (bytes == 0) {
        return;
    }
    uint32_t middle = tract.at + tract.size / 2;
    bool has_middle = middle >= band->from && middle < band->to;
    band->centres += has_middle;
    band->has_crowd |= !tract.origin;
    if (bytes > band->most) {
        band->most = bytes;
        band->origin = tract.origin;
        band->is_centred = has_middle;
    }
    band->used +=
        tract.used == tract.size ? bytes : (uint32_t)((uint64_t)bytes * tract.used / tract.size);
}

static void add_tract(Picture *picture, Tract tract) {
    Framing framing = picture->framing;
    uint32_t end = tract.at + tract.size;
    if (end <= framing.from || tract.at >= framing.to) {
        return;
    }
    uint64_t offset = max_u32(tract.at, framing.from) - framing.from;
    int band = (int)(offset * (uint64_t)framing.bands / framing_size(framing));
    for (; band < framing.bands && picture->bands[band].from < end; band++) {
        add_to_band(&picture->bands[band], tract);
    }
}

static Tract tract_of_block(const History *history, Step origin, Step now) {
    uint32_t size = history->sizes[origin];
    return (Tract){ledger_address(history->ledger, origin, now) - history->header, size, size,
                   origin};
}

/* Brings the tenants up to a step, so that all the columns together read the ledger once. */
static void sweep_to(Picture *picture, const History *history, Step now) {
    StepList *tenants = &picture->tenants;
    /* A compaction can bring blocks of any age into the window. */
    if (ledger_has_moves(history->ledger, picture->swept, now)) {
        picture->swept = 0;
        tenants->count = 0;
    }
    for (Step origin = picture->swept + 1; origin <= now; origin++) {
        Tract block = tract_of_block(history, origin, now);
        if (block.at < picture->framing.to && block.at + block.size > picture->framing.from) {
            LIST_PUSH(*tenants, origin);
        }
    }
    picture->swept = now;
    size_t kept = 0;
    for (size_t i = 0; i < tenants->count; i++) {
        if (!ledger_is_freed(history->ledger, tenants->items[i], now)) {
            tenants->items[kept++] = tenants->items[i];
        }
    }
    tenants->count = kept;
}

static bool is_fine_enough(const Sample *sample, Framing framing) {
    return (uint64_t)sample->grain * (uint64_t)framing.bands <=
           (uint64_t)framing_size(framing) * BANDS_TO_A_GRAIN;
}

static void fill_bands(Picture *picture, const History *history, const Sample *sample) {
    Step now = sample->figures.tally.step;
    clear_bands(picture);
    if (is_fine_enough(sample, picture->framing)) {
        for (size_t i = 0; i < sample->tract_count; i++) {
            add_tract(picture, sample->tracts[i]);
        }
        return;
    }
    sweep_to(picture, history, now);
    for (size_t i = 0; i < picture->tenants.count; i++) {
        add_tract(picture, tract_of_block(history, picture->tenants.items[i], now));
    }
}

static Patch patch_of(const Band *band, const History *history, const Sample *sample) {
    Patch patch = {.size = bytes_in_band(band, history->prefix, sample->end), .used = band->used};
    uint32_t unused = patch.size - patch.used;
    bool is_hole = unused >= band->most;
    /* Giving the band to one thing must lose neither a hole between two blocks, nor a block. */
    bool hides_hole = !is_hole && unused > 0 && band->used > band->most;
    bool hides_block = band->centres > (!is_hole && band->is_centred);
    if (patch.size == 0) {
        patch.kind = band->from < sample->figures.region ? PATCH_FRAME : PATCH_NONE;
    } else if (band->has_crowd || hides_hole || hides_block) {
        patch.kind = PATCH_MIXED;
    } else if (is_hole) {
        patch.kind = PATCH_HOLE;
    } else {
        patch.kind = PATCH_BLOCK;
        patch.origin = band->origin;
    }
    return patch;
}

const Patch *history_picture(History *history, Framing framing) {
    if (!history->picture || memcmp(&history->picture->framing, &framing, sizeof framing) != 0) {
        picture_free(history->picture);
        history->picture = picture_new(framing);
    }
    Picture *picture = history->picture;
    Timeline timeline = {scenario_steps(history->ledger->scenario), framing.columns};
    for (; picture->columns_made < framing.columns; picture->columns_made++) {
        const Sample *sample = history_sample(history, timeline, picture->columns_made);
        if (!sample) {
            break;
        }
        fill_bands(picture, history, sample);
        Patch *column = picture->patches + (size_t)picture->columns_made * (size_t)framing.bands;
        for (int band = 0; band < framing.bands; band++) {
            column[band] = patch_of(&picture->bands[band], history, sample);
        }
    }
    return picture->patches;
}
