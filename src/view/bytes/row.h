/* Drawing one line of one lane in the byte view. */
#pragma once

#include "view/bytes/lines.h"
#include "view/cells/grid.h"

/* How a row is shared out, in cells, from the left. */
typedef struct {
    int address;
    int per_row; /* bytes */
    int pitch;   /* for each byte */
    bool has_letters;
} Columns;

/* The columns that suit these pages in a view of this size. */
Columns columns_for(const Folding *folding, int width, int lines);

/* Each byte's distance from the row's address. */
void draw_offsets(Area row, Columns columns);
/* Both take a line that starts within the lane's region. */
void draw_line(Area row, Columns columns, const Page *page, Range line, bool is_first);
void draw_status_line(Area row, Columns columns, const Page *page, Range line);

/* Says whose bytes a range holds, as fully as there is room for. */
void draw_owners(Area row, const Lane *lane, Range range);

/* How a written byte differs from the rest of its span. */
enum { WRITTEN_FLAGS = BOLD | UNDERLINE };
