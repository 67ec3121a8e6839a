/* Standings as people read them, on the screen and from `compare` alike. */
#pragma once

#include "study/comparison/standings.h"
#include "view/cells/sheet.h"

enum { SCOREBOARD_HEADING_ROWS = 2 };

/* A row for each lane that ran, the best first, with headings that suit the width. The caller frees
 * it. */
Sheet scoreboard_sheet(const Standings *standings, int width);
/* Adds "20 steps, tags, fixed region". */
void scoreboard_add_setting(const Standings *standings, Text *out);
/* Adds a line for each lane that has no row, with the reason. */
void scoreboard_add_absences(const Standings *standings, Text *out);

/* The signs that some tables use. */
typedef struct {
    bool has_best, has_brackets;
} Signs;

void scoreboard_note_signs(const Standings *standings, Signs *signs);
/* Adds a line on what each means. */
void scoreboard_add_legend(Signs signs, Text *out);

/* A lane's figure between its signs: "1,024*", "(45.2%)", or with a blank in their place. */
void scoreboard_add_figure(const Standings *standings, const Standing *standing,
                           Criterion criterion, Text *out);
Style scoreboard_style(const Standing *standing, Criterion criterion);
/* Adds a mean, or a margin, of a count. It must not be negative. */
void scoreboard_add_mean(Criterion criterion, double mean, Text *out);
