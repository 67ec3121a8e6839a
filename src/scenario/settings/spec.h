/* A lane's SPEC, such as "csapp/best/coalesce=none". */
#pragma once

#include "heap/rules.h"
#include "scenario/settings/value.h"

/* The first traits, which every lane has and which a SPEC gives without their names. */
enum { LEADING_TRAITS = TRAIT_POLICY + 1 };

/* What the SPEC leaves out is UNSET. */
bool spec_read(SettingValue setting, Rules *rules);
/* It reads back the same. */
void spec_add(Rules rules, Text *out);
