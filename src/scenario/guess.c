#include "scenario/guess.h"

#include "support/bounds.h"
#include "support/unicode.h"

enum { MOST_LETTERS = 40 };

typedef struct {
    int letter[MOST_LETTERS];
    int count;
} Letters;

static Letters letters_of(Slice word) {
    Letters letters = {{0}, 0};
    while (word.start < word.end && letters.count < MOST_LETTERS) {
        letters.letter[letters.count++] = lower_case((int)utf8_next(&word.start, word.end));
    }
    return letters;
}

/* Letters added, dropped, changed or swapped with a neighbour count one each. */
static int edit_distance(const Letters *a, const Letters *b) {
    int cost[MOST_LETTERS + 1][MOST_LETTERS + 1] = {{0}};
    for (int i = 0; i <= MOST_LETTERS; i++) {
        cost[i][0] = cost[0][i] = i;
    }
    for (int i = 1; i <= a->count; i++) {
        for (int j = 1; j <= b->count; j++) {
            int changed = cost[i - 1][j - 1] + (a->letter[i - 1] != b->letter[j - 1]);
            cost[i][j] = min_int(changed, min_int(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a->letter[i - 1] == b->letter[j - 2] &&
                a->letter[i - 2] == b->letter[j - 1]) {
                cost[i][j] = min_int(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a->count][b->count];
}

Guess guess_for(Slice word) {
    /* A very short word is one slip from too many others, so only its case may differ. */
    int slips = min_int(letters_of(word).count / 3, 2);
    return (Guess){.word = word, .distance = slips + 1};
}

void guess_consider(Guess *guess, Slice candidate) {
    Letters typed = letters_of(guess->word);
    Letters meant = letters_of(candidate);
    int distance = edit_distance(&typed, &meant);
    if (distance < guess->distance) {
        guess->best = candidate;
        guess->distance = distance;
    }
}

void guess_consider_words(Guess *guess, const char *words) {
    for (Slice rest = slice_of(words); rest.start;) {
        guess_consider(guess, slice_cut(&rest, ' '));
    }
}
