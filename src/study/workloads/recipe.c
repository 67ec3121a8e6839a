#include "study/workloads/recipe.h"

#include "scenario/load.h"
#include "scenario/settings/choice.h"
#include "scenario/settings/holes.h"
#include "scenario/settings/spec.h"
#include "support/bounds.h"

#include <inttypes.h>
#include <stdlib.h>

/* A steady workload has filled its region by then. */
enum { OPS_TO_LEVEL_OFF = 50 };
/* Beside the largest request, in the smallest region that is drawn. */
enum { ROOM_FOR_BOOKKEEPING = 24 };

/* How a setting is written: as an option, or as a line of a file. */
typedef struct {
    const char *before, *after;
} Dress;

static void add_list(const ChoiceList *list, Trait trait, Text *out) {
    if (list->is_all) {
        text_add(out, "all");
        return;
    }
    for (size_t i = 0; i < list->choices.count; i++) {
        text_addf(out, "%s%s", i ? "," : "", choice_word(trait, list->choices.items[i]).text);
    }
}

static void add_settings(const Settings *settings, Dress dress, Text *out) {
    if (settings->region.kind == REGION_GROWS) {
        text_addf(out, "%sregion grow%s", dress.before, dress.after);
    } else if (settings->region.kind == REGION_FIXED) {
        text_addf(out, "%sregion %" PRIu64 "%s", dress.before, settings->region.size, dress.after);
    }
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (settings->lists[trait].choices.count) {
            text_addf(out, "%s%s ", dress.before, trait_name(trait));
            add_list(&settings->lists[trait], trait, out);
            text_add(out, dress.after);
        }
    }
    if (settings->holes.count) {
        text_addf(out, "%sholes ", dress.before);
        holes_add(&settings->holes, out);
        text_add(out, dress.after);
    }
    for (size_t i = 0; i < settings->lanes.count; i++) {
        text_addf(out, "%slane ", dress.before);
        spec_add(settings->lanes.items[i], out);
        text_add(out, dress.after);
    }
}

void recipe_add_command(const Recipe *recipe, const Settings *options, Text *out) {
    text_addf(out, "heapstep gen %s --seed %" PRIu64, recipe->workload->name, recipe_seed(recipe));
    if (recipe_ops(recipe) != USUAL_OPS) {
        text_addf(out, " --ops %" PRIu32, recipe->ops);
    }
    if (recipe->sizes.most) {
        text_addf(out, " --sizes %" PRIu32 "..%" PRIu32, recipe->sizes.least, recipe->sizes.most);
    }
    add_settings(options, (Dress){" --", ""}, out);
}

static Bounds sizes_asked_for(const Recipe *recipe) {
    return recipe->sizes.most ? recipe->sizes : recipe->workload->sizes;
}

/* One of the workload's own regions, in proportion to the sizes and the length asked for. */
static uint64_t draw_region(const Recipe *recipe, Random *random) {
    const Workload *workload = recipe->workload;
    Bounds sizes = sizes_asked_for(recipe);
    uint64_t region = random_between(random, workload->regions.least, workload->regions.most);
    region = region * (sizes.least + sizes.most) / (workload->sizes.least + workload->sizes.most);
    region = region < LARGEST_REGION ? region : LARGEST_REGION;
    region = workload->is_steady
                 ? region * min_u32(recipe_ops(recipe), OPS_TO_LEVEL_OFF) / OPS_TO_LEVEL_OFF
                 : region * recipe_ops(recipe) / USUAL_OPS;
    uint64_t least = (uint64_t)sizes.most + ROOM_FOR_BOOKKEEPING;
    least = least > workload->least_region ? least : workload->least_region;
    return region > least ? region : least;
}

static bool lanes_of(const Settings *options, RulesList *lanes, Diagnostic *diagnostic) {
    Scenario *blank = scenario_new("");
    Region region;
    bool are_sound =
        settings_lanes(options, &blank->settings, &blank->defaults, lanes, &region, diagnostic);
    scenario_free(blank);
    return are_sound;
}

/* Sizes that could never be served are left out. */
static bool fit_sizes(const Recipe *recipe, Draft *draft, Diagnostic *diagnostic) {
    Bounds sizes = sizes_asked_for(recipe);
    draft->sizes = (Bounds){sizes.least, gauge_largest_request(draft->gauge, sizes.most)};
    if (draft->sizes.most < sizes.least) {
        diagnostic_say(diagnostic, "requests start at %s B, but the region can serve at most %s B",
                       grouped(sizes.least).text, grouped(draft->sizes.most).text);
        diagnostic_suggest(diagnostic,
                           "give smaller --sizes, or a larger --region if the layout allows it");
        return false;
    }
    if (recipe->workload->has_one_size) {
        uint32_t size = random_between(&draft->random, draft->sizes.least, draft->sizes.most);
        draft->sizes = (Bounds){size, size};
    }
    return true;
}

static void add_heading(const Recipe *recipe, const Settings *options, Region region, Text *out) {
    Settings settings = *options;
    settings.region = options->holes.count ? options->region : region;
    text_add(out, "# ");
    recipe_add_command(recipe, options, out);
    text_addf(out, "\ntitle %s (%s, seed %" PRIu64 ")\n", recipe->workload->summary,
              recipe->workload->name, recipe_seed(recipe));
    add_settings(&settings, (Dress){"", "\n"}, out);
    text_add(out, "\n");
}

static void add_operations(const Workload *workload, Draft *draft) {
    while (!draft_is_done(draft)) {
        workload->go_on(draft);
    }
    free(draft->lasting.blocks.items);
    free(draft->passing.blocks.items);
}

bool recipe_write(const Recipe *recipe, const Settings *options, Text *out, Outlet outlet,
                  Diagnostic *diagnostic) {
    RulesList lanes;
    if (!lanes_of(options, &lanes, diagnostic)) {
        return false;
    }
    Draft draft = {{recipe_seed(recipe)}, .ops = recipe_ops(recipe), .out = out, .outlet = outlet};
    Region drawn = {REGION_FIXED, region_suiting(&lanes, draw_region(recipe, &draft.random),
                                                 sizes_asked_for(recipe).most)};
    Region region = options->region.kind == REGION_UNSET ? drawn : options->region;
    /* A growing region gets the operations that the drawn one would have got. */
    Gauge *gauge = gauge_new(&lanes, region.kind == REGION_GROWS ? drawn : region, diagnostic);
    free(lanes.items);
    if (!gauge) {
        return false;
    }
    draft.gauge = gauge;
    draft.budget = (uint64_t)gauge_room(gauge) * recipe->workload->fullest_percent / 100;
    bool fits = fit_sizes(recipe, &draft, diagnostic);
    if (fits) {
        add_heading(recipe, options, region, out);
        add_operations(recipe->workload, &draft);
    }
    gauge_free(gauge);
    return fits;
}

Scenario *recipe_scenario(const Recipe *recipe, const Settings *options, Diagnostic *diagnostic) {
    Text text = {0};
    Scenario *scenario = NULL;
    if (recipe_write(recipe, options, &text, (Outlet){0}, diagnostic)) {
        scenario = scenario_parse(text.bytes, text.length, recipe->workload->name, diagnostic);
    }
    text_free(&text);
    return scenario;
}
