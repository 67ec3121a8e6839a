#include "tui/document.h"

#include <stdlib.h>
#include <string.h>

bool document_open(Document *document, Scenario *scenario, const char *source,
                   const Settings *options, Diagnostic *diagnostic) {
    Document opened = {.scenario = scenario};
    RulesList lanes = {0};
    Region region;
    bool is_sound = settings_lanes(options, &scenario->settings, &scenario->defaults, &lanes,
                                   &region, diagnostic);
    if (is_sound) {
        Diagnostic overruled = {0};
        settings_lanes(&(Settings){0}, &scenario->settings, &scenario->defaults,
                       &opened.written_lanes, &opened.written_region, &overruled);
        diagnostic_free(&overruled);
        opened.source = source ? must_copy(source, strlen(source)) : NULL;
        opened.replay = replay_new(scenario, &lanes, region);
        document_close(document);
        *document = opened;
    } else {
        scenario_free(scenario);
    }
    free(lanes.items);
    return is_sound;
}

void document_close(Document *document) {
    if (document->scenario) {
        replay_free(&document->replay);
        scenario_free(document->scenario);
    }
    free(document->written_lanes.items);
    free(document->source);
    *document = (Document){0};
}

static bool same_rules(Rules one, Rules other) {
    one = rules_resolved(one);
    other = rules_resolved(other);
    return memcmp(&one, &other, sizeof one) == 0;
}

static bool has_written_lanes(const Document *document) {
    const Replay *replay = &document->replay;
    bool same = replay->lanes.count == document->written_lanes.count &&
                replay->region.kind == document->written_region.kind &&
                replay->region.size == document->written_region.size;
    for (size_t i = 0; same && i < replay->lanes.count; i++) {
        same = same_rules(replay->lanes.items[i]->rules, document->written_lanes.items[i]);
    }
    return same;
}

bool document_is_altered(const Document *document) {
    return !has_written_lanes(document);
}
