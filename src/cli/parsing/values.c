#include "cli/parsing/values.h"

#include "scenario/language/size.h"
#include "scenario/source/encoding.h"
#include "scenario/source/plain.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_SEEDS = 10000000 };

static bool read_count(const char *value, uint64_t least, uint64_t most, uint64_t *count,
                       Diagnostic *why_not) {
    *count = strtoull(value, NULL, 10); /* which saturates */
    if (!*value || *skip_digits(value) || *count < least || *count > most) {
        diagnostic_say(why_not, "expected a number from %s to %s, in digits alone",
                       grouped(least).text, grouped(most).text);
        return false;
    }
    return true;
}

bool take_workload(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    options->recipe.workload = workload_named(value, why_not);
    return options->recipe.workload != NULL;
}

bool take_seed(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    options->recipe.has_seed = true;
    return read_count(value, 0, LARGEST_SEED, &options->recipe.seed, why_not);
}

static bool take_count(const char *value, uint32_t most, uint32_t *field, Diagnostic *why_not) {
    uint64_t count;
    bool is_read = read_count(value, 1, most, &count, why_not);
    *field = (uint32_t)count;
    return is_read;
}

bool take_seeds(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    return take_count(value, MOST_SEEDS, &options->seeds, why_not);
}

bool take_ops(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    return take_count(value, MOST_STEPS, &options->recipe.ops, why_not);
}

static bool read_size(Slice text, uint32_t *size, Diagnostic *why_not) {
    char *copy = slice_copy(text);
    uint64_t bytes = 0;
    bool is_read = size_read(copy, &bytes, why_not);
    free(copy);
    if (is_read && (bytes == 0 || bytes > LARGEST_REGION)) {
        diagnostic_say(why_not, "a size is from 1 to %s B", grouped(LARGEST_REGION).text);
        is_read = false;
    }
    *size = (uint32_t)bytes;
    return is_read;
}

/* "8..24", "8-24" or "16". */
static bool read_sizes(const char *text, Bounds *sizes, Diagnostic *why_not) {
    const char *dots = strstr(text, "..");
    const char *gap = dots ? dots : strchr(text, '-');
    Slice least = gap ? (Slice){text, gap} : slice_of(text);
    Slice most = gap ? slice_of(gap + (dots ? 2 : 1)) : least;
    if (!read_size(least, &sizes->least, why_not) || !read_size(most, &sizes->most, why_not)) {
        return false;
    }
    if (sizes->least > sizes->most) {
        diagnostic_say(why_not, "the smaller size comes first");
    }
    return sizes->least <= sizes->most;
}

bool take_sizes(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    Plain plain = plain_of(value);
    bool is_taken = read_sizes(plain_text(&plain), &options->recipe.sizes, why_not);
    plain_free(&plain);
    if (!is_taken) {
        diagnostic_suggest(why_not, "sizes are written like 8..24, 1K..64K or 16");
    }
    return is_taken;
}

bool take_setting(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    Plain plain = plain_of(value);
    bool is_taken = settings_apply(&options->settings, name, plain_text(&plain), why_not);
    plain_free(&plain);
    return is_taken;
}

bool take_from(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name, (void)why_not;
    options->from = value;
    return true;
}

bool take_encoding(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    options->encoding = value;
    return encoding_check_name(value, why_not);
}

bool take_step_number(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    if (!value[0] || value[strspn(value, "0123456789")]) {
        text_add(&why_not->message, "expected a step's number, in digits alone");
        text_add(&why_not->hint, "steps count from 1, and step 0 is the empty heap");
        return false;
    }
    /* Any step past the end means the last one, so a huge number can saturate. */
    unsigned long long step = strtoull(value, NULL, 10);
    options->step = step < UINT32_MAX ? (Step)step : UINT32_MAX;
    options->has_step = true;
    return true;
}

bool take_questions(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    enum { MOST_QUESTIONS = 1000 };
    (void)name;
    return take_count(value, MOST_QUESTIONS, &options->questions, why_not);
}

bool take_theme(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    for (Theme theme = 0; theme < THEME_COUNT; theme++) {
        if (strcasecmp(value, theme_name(theme)) == 0) {
            options->theme = theme;
            options->has_theme = true;
            return true;
        }
    }
    text_add(&why_not->message, "there is no such theme");
    text_add(&why_not->hint, "choose dark, light or mono");
    return false;
}

bool take_view(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    options->view = strcasecmp(value, "history") == 0 ? VIEW_HISTORY : VIEW_MAP;
    if (options->view == VIEW_MAP && strcasecmp(value, "map") != 0) {
        text_add(&why_not->message, "there is no such picture");
        text_add(&why_not->hint, "choose map or history");
        return false;
    }
    return true;
}

bool take_output(Options *options, const char *name, const char *value, Diagnostic *why_not) {
    (void)name;
    options->output = value;
    if (!value[0]) {
        text_add(&why_not->message, "expected a file's name, or - for standard output");
    }
    return value[0];
}

const char *recipe_option_given(const Options *options) {
    if (options->seeds) {
        return "seeds";
    }
    if (options->recipe.has_seed) {
        return "seed";
    }
    if (options->recipe.ops) {
        return "ops";
    }
    return options->recipe.sizes.most ? "sizes" : NULL;
}
