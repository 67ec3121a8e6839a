/* A question, what can be answered to it, and the verdict. */
#include "replay/units.h"
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/chrome/bottom_line.h"
#include "view/panels/quiz/parts.h"

static bool is_revealed(const Quiz *quiz, const Offer *offer) {
    return quiz->phase == QUIZ_JUDGED && (uint64_t)offer->key == quiz_poser(quiz)->right;
}

static bool is_refuted(const Quiz *quiz, const Offer *offer) {
    return quiz->phase == QUIZ_JUDGED && quiz->verdict == VERDICT_WRONG &&
           (uint64_t)offer->key == quiz->answer;
}

Style offer_style(const Quiz *quiz, const Offer *offer) {
    Style role = quiz->phase == QUIZ_JUDGED ? ROLE_QUIET : ROLE_ACCENT;
    role = is_revealed(quiz, offer) ? ROLE_GOOD : role;
    role = is_refuted(quiz, offer) ? ROLE_BAD : role;
    return role | REVERSE | BOLD;
}

static void draw_offer(Area place, const Quiz *quiz, const Offer *offer) {
    area_spot(place, (Spot){.kind = SPOT_KEY, .value = (uint32_t)offer->key});
    putf(&place, offer_style(quiz, offer), "[%c]", offer->key);
    putf(&place, ROLE_TEXT, " %s", offer->label);
    put(&place, ROLE_GOOD | BOLD, is_revealed(quiz, offer) ? " ✓" : "");
    put(&place, ROLE_BAD | BOLD, is_refuted(quiz, offer) ? " ✗" : "");
}

/* In columns as wide as the holes' labels. The longer ones after them take what they need. */
static void put_offers(Area *area, const Quiz *quiz) {
    enum { AROUND_LABEL = 8 };
    const Poser *poser = quiz_poser(quiz);
    int column = 0;
    for (int i = 0; i < poser->offer_count && poser->offers[i].key == 'A' + i; i++) {
        column = max_int(column, string_width(poser->offers[i].label) + AROUND_LABEL);
    }
    Area row = {0};
    for (int i = 0; i < poser->offer_count; i++) {
        int width = max_int(column, string_width(poser->offers[i].label) + AROUND_LABEL);
        if (width - 2 > row.width) {
            row = take_top(area, 1);
        }
        draw_offer(take_left(&row, width), quiz, &poser->offers[i]);
    }
}

static void put_typing(Area *area, const QuizView *view) {
    Area row = take_top(area, 1);
    /* A prompt keeps a margin, which here is the box's. */
    row.x -= row.x > 0;
    const char *label = lane_counts_in_k(view->quiz->lane) ? "bytes, or with K or M:" : "bytes:";
    draw_prompt(row, &(PromptLine){label, view->typed, view->cursor, "", false, 0});
}

static void put_judgement(Area *area, const Quiz *quiz) {
    const Poser *poser = quiz_poser(quiz);
    Text words = {0};
    Area beside = *area;
    if (quiz->verdict == VERDICT_WRONG) {
        put(&beside, ROLE_BAD | BOLD, "✗ ");
        if (!poser->offer_count) {
            text_addf(&words, "Not %s. ", shown_size(quiz->lane, quiz->answer).text);
        }
        text_add(&words, quiz->diagnosis.sentence.bytes);
        put_wrapped(&beside, ROLE_TEXT | BOLD, words.bytes);
        take_top(area, area->height - beside.height);
        beside = *area;
        text_clear(&words);
    }
    bool is_right = quiz->verdict == VERDICT_RIGHT;
    put(&beside, ROLE_GOOD | BOLD, is_right ? "✓ " : "→ ");
    text_add(&words, is_right ? "Right: " : "The answer: ");
    poser_add_answer(poser, poser->right, &words);
    text_addf(&words, ". %s", poser->working.bytes);
    put_wrapped(&beside, is_right ? ROLE_TEXT | BOLD : ROLE_TEXT, words.bytes);
    take_top(area, area->height - beside.height);
    text_free(&words);
}

/* So that a jump in the heap does not come as a surprise. */
static void put_passed_steps(Area *area, const Quiz *quiz) {
    Step last = quiz->puzzle.step - 1;
    Area row = take_top(area, 1);
    if (quiz->passed == 1) {
        putf(&row, ROLE_QUIET, "Step %s had nothing to ask, and is done.", grouped(last).text);
    } else {
        putf(&row, ROLE_QUIET, "Steps %s to %s had nothing to ask, and are done.",
             grouped(last + 1 - quiz->passed).text, grouped(last).text);
    }
}

void put_quiz_question(Area *area, const QuizView *view, int gap) {
    const Quiz *quiz = view->quiz;
    const Poser *poser = quiz_poser(quiz);
    bool is_asking = quiz->phase == QUIZ_ASKING;
    put_wrapped(area, is_asking ? ROLE_TEXT | BOLD : ROLE_TEXT, poser->prompt.bytes);
    if (is_asking || gap) {
        put_wrapped(area, is_asking ? ROLE_TEXT : ROLE_QUIET, text_string(&poser->given));
    }
    take_top(area, gap);
    if (poser->offer_count) {
        put_offers(area, quiz);
        take_top(area, gap);
    } else if (is_asking) {
        put_typing(area, view);
        take_top(area, gap);
    }
    if (is_asking && gap && quiz->passed && quiz->asked == 0) {
        put_passed_steps(area, quiz);
    }
    if (!is_asking) {
        put_judgement(area, quiz);
    }
    if (!is_asking && quiz->has_erred && quiz_is_at_last_poser(quiz)) {
        put_wrapped(area, ROLE_ACCENT, STAGES_OFFER);
    }
}
