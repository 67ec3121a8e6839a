#include "view/chrome/too_small.h"

#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"

void draw_too_small(Area area) {
    Text text = {0};
    text_addf(&text, "Too small: needs %dx%d, has %dx%d. q quits.", LEAST_WIDTH, LEAST_HEIGHT,
              area.width, area.height);
    take_top(&area, (area.height - wrapped_rows(text.bytes, area.width)) / 2);
    area = area_inset(area, max_int((area.width - string_width(text.bytes)) / 2, 0), 0);
    put_wrapped(&area, ROLE_TEXT, text.bytes);
    text_free(&text);
}
