/* The value of the `holes` setting. */
#pragma once

#include "heap/rules.h"
#include "scenario/settings/value.h"
#include "support/slice.h"

/* Reads sizes with spaces, commas or colons between them. `text` is a part of the setting. */
bool holes_read(Slice text, Holes *holes, SettingValue setting);
/* With colons, so that it is one word to a shell. */
void holes_add(const Holes *holes, Text *out);
