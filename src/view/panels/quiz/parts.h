/* The parts of a quiz's screen, a file each. */
#pragma once

#include "view/panels/panels.h"
#include "view/panels/quiz/quiz.h"

#define STAGES_OFFER "The down arrow goes through this step, stage by stage."

/* The heap, marked with what can be picked or with the explanation of the step. */
void draw_quiz_map(Area body, Area legend, const Drawing *drawing, const Quiz *quiz);
/* These cut the rows that they used off the area. `gap` is the blank rows between paragraphs. */
void put_quiz_question(Area *area, const QuizView *view, int gap);
void put_quiz_marks(Area *area, const Marks *marks);

/* How an offer's key looks, on the map and in the list. */
Style offer_style(const Quiz *quiz, const Offer *offer);
