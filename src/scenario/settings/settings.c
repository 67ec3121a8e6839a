/* Reading one setting. How settings add up to lanes is in lanes.c. */
#include "scenario/settings/settings.h"

#include "scenario/language/size.h"
#include "scenario/limits.h"
#include "scenario/settings/choice.h"

#include "scenario/settings/holes.h"
#include <inttypes.h>
#include <stdlib.h>

/* A setting's value, and where its faults go. */
typedef struct {
    const char *text;
    Diagnostic *diagnostic;
} Entry;

/* Places the fault that has just been described. A value is no file, so it gets no line. */
static bool fail_at(Entry entry, const char *at) {
    diagnostic_point(entry.diagnostic, entry.text, at);
    entry.diagnostic->line = 0;
    return false;
}

static bool apply_region(Settings *settings, Entry entry) {
    Slice value = slice_trimmed(slice_of(entry.text));
    if (slice_is_among(value, "grow grows growing")) {
        settings->region = (Region){REGION_GROWS, 0};
        return true;
    }
    uint64_t size;
    if (size_read(entry.text, &size, entry.diagnostic)) {
        settings->region = (Region){REGION_FIXED, size};
        return true;
    }
    if (is_letter(*value.start) || slice_length(value) == 0) {
        diagnostic_say(entry.diagnostic, "expected a size or 'grow'");
        diagnostic_suggest(entry.diagnostic, "a region is written like 256, 0x400, 64K or grow");
        return fail_at(entry, value.start);
    }
    entry.diagnostic->line = 0;
    return false;
}

static bool read_holes(Slice text, Holes *holes, Entry entry) {
    const char *fault = holes_read(text, holes, entry.diagnostic);
    return !fault || fail_at(entry, fault);
}

static bool apply_holes(Settings *settings, Entry entry) {
    return read_holes(slice_of(entry.text), &settings->holes, entry);
}

static void add_once(ChoiceList *list, int32_t choice) {
    for (size_t i = 0; i < list->choices.count; i++) {
        if (list->choices.items[i] == choice) {
            return;
        }
    }
    LIST_PUSH(list->choices, choice);
}

static bool add_to_list(ChoiceList *list, Trait trait, Slice word, Entry entry) {
    if (slice_is(word, "all") && !trait_is_number(trait)) {
        list->is_all = true;
        for (int choice = 0; choice < trait_choice_count(trait); choice++) {
            add_once(list, choice);
        }
        return true;
    }
    int choice = choice_read(trait, word, entry.diagnostic);
    if (choice == UNSET) {
        return fail_at(entry, word.start);
    }
    add_once(list, choice);
    return true;
}

static bool apply_list(Settings *settings, Trait trait, Entry entry) {
    if (trait_is_number(trait) && size_looks_grouped(slice_trimmed(slice_of(entry.text)))) {
        diagnostic_say(entry.diagnostic, "this comma could be within a number or between two");
        diagnostic_suggest(entry.diagnostic, "leave it out, or for a list put a space after it");
        return fail_at(entry, strchr(entry.text, ','));
    }
    ChoiceList list = {0};
    for (Slice rest = slice_of(entry.text); rest.start;) {
        if (!add_to_list(&list, trait, slice_cut(&rest, ','), entry)) {
            free(list.choices.items);
            return false;
        }
    }
    free(settings->lists[trait].choices.items);
    settings->lists[trait] = list;
    return true;
}

/* The leading trait that a bare word in a SPEC is meant for, even if it is misspelt. */
static Trait trait_of_bare_word(const Rules *rules, Slice word) {
    Trait meant = 0;
    while (meant + 1 < LEADING_TRAITS && rules->choice[meant] != UNSET) {
        meant++;
    }
    Guess guess = guess_for(word);
    for (Trait trait = 0; trait < (Trait)LEADING_TRAITS; trait++) {
        if (trait_find(trait, word.start, slice_length(word)) != UNSET) {
            return trait;
        }
        int distance = guess.distance;
        guess_consider_choices(&guess, trait);
        meant = guess.distance < distance ? trait : meant;
    }
    return meant;
}

static bool refuse_trait(Slice word, Entry entry) {
    Guess guess = guess_for(word);
    guess_consider_traits(&guess);
    diagnostic_say(entry.diagnostic, "a lane has no setting '%.*s'", SPAN_SHOWN(word));
    if (guess.best.start) {
        diagnostic_suggest(entry.diagnostic, "did you mean '%.*s'?", SPAN_SHOWN(guess.best));
    } else {
        diagnostic_suggest(entry.diagnostic, "a lane is written like csapp/best/coalesce=none");
    }
    return fail_at(entry, word.start);
}

static void suggest_naming_trait(Slice word, Diagnostic *diagnostic) {
    for (Trait trait = (Trait)LEADING_TRAITS; trait < TRAIT_COUNT; trait++) {
        if (trait_find(trait, word.start, slice_length(word)) != UNSET) {
            diagnostic_suggest(diagnostic, "write %s=%.*s", trait_name(trait), SPAN_SHOWN(word));
        }
    }
}

static bool read_spec_part(Rules *rules, Slice part, Entry entry) {
    Slice key = slice_cut(&part, '=');
    bool is_bare = !part.start;
    Slice word = is_bare ? key : slice_trimmed(part);
    if (!is_bare && slice_is(key, "holes")) {
        return read_holes(word, &rules->holes, entry);
    }
    Trait trait = is_bare ? trait_of_bare_word(rules, word) : trait_named(key);
    if (trait == TRAIT_COUNT) {
        return refuse_trait(key, entry);
    }
    int choice = choice_read(trait, word, entry.diagnostic);
    if (choice != UNSET && rules->choice[trait] == UNSET) {
        rules->choice[trait] = choice;
        return true;
    }
    if (choice != UNSET) {
        diagnostic_say(entry.diagnostic, "this lane already has a %s setting", trait_name(trait));
    }
    if (is_bare) {
        suggest_naming_trait(word, entry.diagnostic);
    }
    return fail_at(entry, word.start);
}

static bool apply_lane(Settings *settings, Entry entry) {
    Rules rules = rules_unset();
    for (Slice rest = slice_of(entry.text); rest.start;) {
        if (!read_spec_part(&rules, slice_cut(&rest, '/'), entry)) {
            return false;
        }
    }
    if (settings->lanes.count == MOST_LANES) {
        diagnostic_say(entry.diagnostic, "too many lanes: the limit is %s",
                       grouped(MOST_LANES).text);
        return fail_at(entry, entry.text);
    }
    LIST_PUSH(settings->lanes, rules);
    return true;
}

/* The settings that are not traits. */
typedef struct {
    const char *name;
    bool (*apply)(Settings *settings, Entry entry);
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

bool settings_knows(const char *name, size_t length) {
    Slice word = {name, name + length};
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
    Entry entry = {value, diagnostic};
    const Special *special = special_named(slice_of(name));
    if (special) {
        return special->apply(settings, entry);
    }
    Trait trait = trait_named(slice_of(name));
    if (trait == TRAIT_COUNT) {
        diagnostic_say(diagnostic, "unknown setting '%s'", name);
        return false;
    }
    return apply_list(settings, trait, entry);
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

void settings_add_spec(Rules rules, Text *out) {
    const char *separator = "";
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (rules.choice[trait] == UNSET) {
            continue;
        }
        text_add(out, separator);
        if (trait >= (Trait)LEADING_TRAITS) {
            text_addf(out, "%s=", trait_name(trait));
        }
        text_add(out, choice_word(trait, rules.choice[trait]).text);
        separator = "/";
    }
    if (rules.holes.count) {
        text_addf(out, "%sholes=", separator);
        holes_add(&rules.holes, out);
    }
}

void settings_add_statements(const RulesList *lanes, Region region, Text *out) {
    if (region.kind == REGION_GROWS) {
        text_add(out, "region grow\n");
    } else if (!lanes_all_have_holes(lanes)) {
        text_addf(out, "region %" PRIu64 "\n", region.size);
    }
    for (size_t i = 0; i < lanes->count; i++) {
        text_add(out, "lane ");
        settings_add_spec(lanes->items[i], out);
        text_add(out, "\n");
    }
}
