/* What a step came to in one lane: the verdict, and the sentence beside it. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/panels/panels.h"
#include "view/tones.h"

void put_verdict(Area *row, const Explanation *explanation) {
    putf(row, tone_style(explanation->tone) | BOLD, "%s%s", tone_sign(explanation->tone),
         text_string(&explanation->verdict));
}

static int verdict_columns(const Explanation *explanation) {
    enum { USUAL = 8 };
    int width = string_width(tone_sign(explanation->tone)) +
                string_width(text_string(&explanation->verdict));
    return width ? max_int(width + 2, USUAL) : 0;
}

void put_outcome(Area *area, const Explanation *explanation) {
    Area sentence = *area;
    Area verdict = take_left(&sentence, verdict_columns(explanation));
    put_verdict(&verdict, explanation);
    put_wrapped(&sentence, ROLE_TEXT, text_string(&explanation->sentence));
    take_top(area, area->height - sentence.height);
}

int outcome_rows(const Explanation *explanation, int width) {
    return wrapped_rows(text_string(&explanation->sentence), width - verdict_columns(explanation));
}

int rows_for_outcome(int height) {
    if (height >= 12) {
        return 3;
    }
    return height >= 6 ? 2 : 1;
}
