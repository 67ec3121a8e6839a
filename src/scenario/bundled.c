#include "scenario/bundled.h"

#include "scenario/load.h"

#include <stdbool.h>
#include <string.h>

/* Written by cmake/Bundle.cmake. It ends with a row of zeros, as C has no empty arrays. */
extern const Bundled BUNDLED_FILES[];

size_t bundled_count(void) {
    size_t count = 0;
    while (BUNDLED_FILES[count].name) {
        count++;
    }
    return count;
}

size_t bundled_lesson_count(void) {
    size_t count = 0;
    while (BUNDLED_FILES[count].name && !BUNDLED_FILES[count].title) {
        count++;
    }
    return count;
}

const Bundled *bundled_at(size_t index) {
    return &BUNDLED_FILES[index];
}

static bool answers_to(const Bundled *bundled, const char *name) {
    size_t length = strlen(name);
    bool starts_file = strncmp(bundled->file, name, length) == 0;
    return strcmp(bundled->name, name) == 0 || strcmp(bundled->file, name) == 0 ||
           (starts_file && bundled->file + length == strrchr(bundled->file, '.'));
}

const Bundled *bundled_find(const char *name) {
    for (const Bundled *bundled = BUNDLED_FILES; bundled->name; bundled++) {
        if (answers_to(bundled, name)) {
            return bundled;
        }
    }
    return NULL;
}

void bundled_add_title(const Bundled *bundled, Text *out) {
    if (bundled->title) {
        text_add(out, bundled->title);
        return;
    }
    Diagnostic diagnostic = {0};
    Scenario *scenario =
        scenario_parse(bundled->bytes, bundled->length, bundled->name, &diagnostic);
    text_add(out, scenario && scenario->title ? scenario->title : "");
    scenario_free(scenario);
    diagnostic_free(&diagnostic);
}
