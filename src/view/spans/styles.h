/* The colour roles of spans and of a history's patches, for the screen and for pictures alike. */
#pragma once

#include "replay/picture.h"
#include "replay/span.h"
#include "view/cells/palette.h"

Style span_style(const Lane *lane, Span span);
/* The same colour, in a form that words can be read on. */
Style span_label_style(const Lane *lane, Span span);
/* The hole or shade for a range of the region, by how much of it belongs to holes. */
Style range_shade(const Lane *lane, Range range);
Style patch_style(const Lane *lane, Patch patch);
