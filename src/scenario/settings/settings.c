/* Reading one setting. How settings add up to lanes is in lanes.c. */
#include "scenario/settings/settings.h"

#include "scenario/language/size.h"
#include "scenario/limits.h"
#include "scenario/settings/choice.h"
#include "scenario/settings/holes.h"
#include "scenario/settings/spec.h"

#include <inttypes.h>
#include <stdlib.h>

static bool apply_region(Settings *settings, SettingValue setting) {
    Slice value = slice_trimmed(slice_of(setting.text));
    if (slice_is_among(value, "grow grows growing")) {
        settings->region = (Region){REGION_GROWS, 0};
        return true;
    }
    uint64_t size;
    if (size_read(setting.text, &size, setting.diagnostic)) {
        settings->region = (Region){REGION_FIXED, size};
        return true;
    }
    if (is_letter(*value.start) || slice_length(value) == 0) {
        diagnostic_say(setting.diagnostic, "expected a size or 'grow'");
        diagnostic_suggest(setting.diagnostic, "a region is written like 256, 0x400, 64K or grow");
        return fail_at(setting, value.start);
    }
    setting.diagnostic->line = 0;
    return false;
}

static bool apply_holes(Settings *settings, SettingValue setting) {
    return holes_read(slice_of(setting.text), &settings->holes, setting);
}

static void add_once(ChoiceList *list, int32_t choice) {
    for (size_t i = 0; i < list->choices.count; i++) {
        if (list->choices.items[i] == choice) {
            return;
        }
    }
    LIST_PUSH(list->choices, choice);
}

static bool add_to_list(ChoiceList *list, Trait trait, Slice word, SettingValue setting) {
    if (slice_is(word, "all") && !trait_is_number(trait)) {
        list->is_all = true;
        for (int choice = 0; choice < trait_choice_count(trait); choice++) {
            add_once(list, choice);
        }
        return true;
    }
    int choice = choice_read(trait, word, setting.diagnostic);
    if (choice == UNSET) {
        return fail_at(setting, word.start);
    }
    add_once(list, choice);
    return true;
}

static bool apply_list(Settings *settings, Trait trait, SettingValue setting) {
    if (trait_is_number(trait) && size_looks_grouped(slice_trimmed(slice_of(setting.text)))) {
        diagnostic_say(setting.diagnostic, "this comma could be within a number or between two");
        diagnostic_suggest(setting.diagnostic, "leave it out, or for a list put a space after it");
        return fail_at(setting, strchr(setting.text, ','));
    }
    ChoiceList list = {0};
    for (Slice rest = slice_of(setting.text); rest.start;) {
        if (!add_to_list(&list, trait, slice_cut(&rest, ','), setting)) {
            free(list.choices.items);
            return false;
        }
    }
    free(settings->lists[trait].choices.items);
    settings->lists[trait] = list;
    return true;
}

static bool apply_lane(Settings *settings, SettingValue setting) {
    Rules rules;
    if (!spec_read(setting, &rules)) {
        return false;
    }
    if (settings->lanes.count == MOST_LANES) {
        diagnostic_say(setting.diagnostic, "too many lanes: the limit is %s",
                       grouped(MOST_LANES).text);
        return fail_at(setting, setting.text);
    }
    LIST_PUSH(settings->lanes, rules);
    return true;
}

/* The settings that are not traits. */
typedef struct {
    const char *name;
    bool (*apply)(Settings *settings, SettingValue setting);
} Special;

static const Special SPECIALS[] = {
    {"region", apply_region}, {"holes", apply_holes}, {"lane", apply_lane}};

static const Special *special_named(Slice word) {
    for (size_t i = 0; i < COUNT_OF(SPECIALS); i++) {
        if (slice_is(word, SPECIALS[i].name)) {
            return &SPECIALS[i];
        }
    }
    return NULL;
}

bool settings_knows(Slice word) {
    return special_named(word) || trait_named(word) != TRAIT_COUNT;
}

const char *settings_name_at(size_t index) {
    if (index < COUNT_OF(SPECIALS)) {
        return SPECIALS[index].name;
    }
    index -= COUNT_OF(SPECIALS);
    return index < TRAIT_COUNT ? trait_name((Trait)index) : NULL;
}

bool settings_apply(Settings *settings, const char *name, const char *value,
                    Diagnostic *diagnostic) {
    SettingValue setting = {value, diagnostic};
    const Special *special = special_named(slice_of(name));
    if (special) {
        return special->apply(settings, setting);
    }
    Trait trait = trait_named(slice_of(name));
    if (trait == TRAIT_COUNT) {
        diagnostic_say(diagnostic, "unknown setting '%s'", name);
        return false;
    }
    return apply_list(settings, trait, setting);
}

bool settings_are_empty(const Settings *settings) {
    bool are_empty = settings->region.kind == REGION_UNSET && settings->lanes.count == 0 &&
                     !settings->holes.count;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        are_empty &= settings->lists[trait].choices.count == 0;
    }
    return are_empty;
}

void settings_copy(Settings *to, const Settings *from) {
    settings_free(to);
    *to = *from;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        LIST_UNSHARE(to->lists[trait].choices);
    }
    LIST_UNSHARE(to->lanes);
}

void settings_free(Settings *settings) {
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        free(settings->lists[trait].choices.items);
    }
    free(settings->lanes.items);
    *settings = (Settings){0};
}

void settings_add_statements(const RulesList *lanes, Region region, Text *out) {
    if (region.kind == REGION_GROWS) {
        text_add(out, "region grow\n");
    } else if (!lanes_all_have_holes(lanes)) {
        text_addf(out, "region %" PRIu64 "\n", region.size);
    }
    for (size_t i = 0; i < lanes->count; i++) {
        text_add(out, "lane ");
        spec_add(lanes->items[i], out);
        text_add(out, "\n");
    }
}
