/* Which heaps a scenario runs on, as a file or the command line says it. */
#pragma once

#include "heap/rules.h"
#include "scenario/diagnostic.h"
#include "support/alloc.h"
#include "support/slice.h"
#include "support/text.h"

typedef enum { REGION_UNSET, REGION_FIXED, REGION_GROWS } RegionKind;

typedef struct {
    RegionKind kind;
    uint64_t size; /* when fixed; whether a layout can use it is that lane's concern */
} Region;

typedef struct {
    LIST_OF(int32_t) choices;
    bool is_all; /* written as `all`: combinations that make no sense are left out */
} ChoiceList;

typedef LIST_OF(Rules) RulesList;

/* All zeros is "nothing said". */
typedef struct {
    Region region;
    ChoiceList lists[TRAIT_COUNT];
    Holes holes;
    RulesList lanes; /* from `lane SPEC`; what a SPEC leaves out is UNSET */
} Settings;

/* Whether settings_apply knows the word: "region", "holes", "lane" or a trait's name, in any case.
 */
bool settings_knows(Slice word);
/* Those words, from 0; NULL after the last. */
const char *settings_name_at(size_t index);

/* Takes one setting, such as "policy" with "first, edge". On failure nothing changes, and
 * `diagnostic` has the cause, with its column counted within `value`. */
bool settings_apply(Settings *settings, const char *name, const char *value,
                    Diagnostic *diagnostic);
/* Replaces what `to` held. */
void settings_copy(Settings *to, const Settings *from);
void settings_free(Settings *settings);

/* The lanes that these settings add up to, and their region. An option beats the file's setting,
 * which beats the default. The layout is always set in the result, and so is a policy where it
 * takes one; other traits stay UNSET unless someone chose them. Lanes are ordered by layout, then
 * policy, then the other traits. The caller frees `lanes->items`. A lane with holes has the region
 * that they take, whatever `region` is. Fails when there would be too many lanes, or nothing gives
 * a region. */
bool settings_lanes(const Settings *options, const Settings *file, const Settings *defaults,
                    RulesList *lanes, Region *region, Diagnostic *diagnostic);

/* Changes lanes that are running, as typed settings do: a list replaces that part of every lane,
 * and `lane` adds one, with the first lane's layout and policy where it names none. */
bool settings_adjust_lanes(const Settings *typed, RulesList *lanes, Region *region,
                           Diagnostic *diagnostic);
bool lanes_all_have_holes(const RulesList *lanes);
bool settings_are_empty(const Settings *settings);

/* Adds the lines of a file that give exactly these lanes, in this order. */
void settings_add_statements(const RulesList *lanes, Region region, Text *out);
