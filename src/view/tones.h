/* How the tone of a verdict or a note is shown. The sign says it without colour. */
#pragma once

#include "replay/explain/explanation.h"
#include "view/cells/palette.h"

static inline Style tone_style(Tone tone) {
    static const Style STYLES[] = {
        [TONE_PLAIN] = ROLE_TEXT,   [TONE_QUIET] = ROLE_QUIET,     [TONE_GOOD] = ROLE_GOOD,
        [TONE_BAD] = ROLE_BAD,      [TONE_WARNING] = ROLE_WARNING, [TONE_DAMAGE] = ROLE_BAD,
        [TONE_FOCUS] = ROLE_ACCENT,
    };
    return STYLES[tone];
}

/* With a space after it, or empty. */
static inline const char *tone_sign(Tone tone) {
    static const char *const SIGNS[] = {
        [TONE_PLAIN] = "",     [TONE_QUIET] = "",    [TONE_GOOD] = "✓ ",  [TONE_BAD] = "✗ ",
        [TONE_WARNING] = "! ", [TONE_DAMAGE] = "! ", [TONE_FOCUS] = "▶ ",
    };
    return SIGNS[tone];
}

/* These two are for a step that failed or was invalid. */
static inline Style mishap_style(Result result) {
    return result == RESULT_FAILED ? ROLE_BAD : ROLE_WARNING;
}

static inline const char *mishap_sign(Result result) {
    return result == RESULT_FAILED ? "✗" : "!";
}

static inline bool tells_of_damage(const Explanation *explanation) {
    for (size_t i = 0; i < explanation->notes.count; i++) {
        if (explanation->notes.items[i].tone == TONE_DAMAGE) {
            return true;
        }
    }
    return false;
}
