/* A question answered on the bottom line, with the scene still in view. */
#include "support/slice.h"
#include "tui/app.h"
#include "view/chrome/bottom_line.h"

#include <stdlib.h>

void open_prompt(App *app, const Question *question, const char *text, Recall *recall) {
    app->playback.is_playing = false;
    app->mode = &PROMPT_MODE;
    app->prompt.question = question;
    diagnostic_free(&app->prompt.mistake);
    line_free(&app->prompt.line);
    line_set(&app->prompt.line, text);
    app->prompt.line.recall = recall;
}

static void draw(App *app, Area screen) {
    const Diagnostic *mistake = &app->prompt.mistake;
    Text remark = {0};
    text_add(&remark,
             mistake->message.length ? mistake->message.bytes : app->prompt.question->hint);
    if (mistake->hint.length) {
        text_addf(&remark, "\n%s", mistake->hint.bytes);
    }
    STEPPING_MODE.draw(app, screen);
    draw_prompt(screen,
                &(PromptLine){app->prompt.question->label, text_string(&app->prompt.line.text),
                              app->prompt.line.cursor, text_string(&remark),
                              mistake->message.length > 0, mistake->column});
    text_free(&remark);
}

static void submit(App *app) {
    Line *line = &app->prompt.line;
    Diagnostic *mistake = &app->prompt.mistake;
    diagnostic_free(mistake);
    /* The answer may go on to another mode. */
    app->mode = &STEPPING_MODE;
    if (!*skip_blanks(text_string(&line->text))) {
        return;
    }
    if (app->prompt.question->answer(app, line->text.bytes, mistake)) {
        line_remember(line);
        return;
    }
    app->mode = &PROMPT_MODE;
    if (mistake->column) {
        line_go_to_column(line, mistake->column);
    }
}

/* The message stays while the line is mended, but its place holds only for the text as it was. */
static void edit(App *app, Key key) {
    Line *line = &app->prompt.line;
    char *before = must_copy(text_string(&line->text), line->text.length);
    line_edit(line, key);
    if (strcmp(before, text_string(&line->text)) != 0) {
        app->prompt.mistake.column = 0;
    }
    free(before);
}

static void take(App *app, Key key, Spot spot) {
    (void)spot;
    if (key == ENTER) {
        submit(app);
    } else if (key == ESCAPE) {
        line_remember(&app->prompt.line);
        app->mode = &STEPPING_MODE;
    } else {
        edit(app, key);
    }
}

const Mode PROMPT_MODE = {draw, take};
