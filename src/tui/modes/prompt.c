/* A question answered on the bottom line, with the scene still in view. */
#include "tui/app.h"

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
    line_remember(line);
    diagnostic_free(&app->prompt.mistake);
    /* The answer may go on to another mode. */
    app->mode = &STEPPING_MODE;
    if (line->text.length &&
        !app->prompt.question->answer(app, line->text.bytes, &app->prompt.mistake)) {
        app->mode = &PROMPT_MODE;
    }
}

static void take(App *app, Key key, Spot spot) {
    (void)spot;
    if (key == ENTER) {
        submit(app);
    } else if (key == ESCAPE) {
        line_remember(&app->prompt.line);
        app->mode = &STEPPING_MODE;
    } else {
        line_edit(&app->prompt.line, key);
    }
}

const Mode PROMPT_MODE = {draw, take};
