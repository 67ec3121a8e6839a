/* The list of lessons, beside a few words on the chosen one. */
#pragma once

#include "support/alloc.h"
#include "view/cells/grid.h"

typedef struct {
    char *name, *title, *summary;
    const char *heading; /* of the group that starts with this item, or NULL */
} PickerItem;

typedef LIST_OF(PickerItem) PickerItems;

/* Returns the area left for a preview of the chosen item, which may be empty. */
Area draw_picker(Area area, const PickerItems *items, int chosen);
