/* Writing what is on show as a picture. */
#include "scenario/bundled.h"
#include "support/atomic_file.h"
#include "support/path.h"
#include "tui/actions/actions.h"
#include "view/svg/file_name.h"
#include "view/svg/svg.h"

/* "edges-09.svg", "edges-09-stage-2.svg" or "edges-history.svg", beside the scenario's file. */
static void add_suggested_name(const App *app, Text *out) {
    const char *file = app->document.file;
    const Replay *replay = app->scene.replay;
    if (file) {
        text_add_bytes(out, file, (size_t)(path_ending(file) - file));
    } else {
        const Bundled *lesson = bundled_find(replay->scenario->origin);
        text_add(out, lesson ? lesson->name : "heap");
    }
    if (app->scene.view == VIEW_HISTORY) {
        text_add(out, "-history");
    } else {
        text_addf(out, "-%02u", replay->step);
    }
    if (replay->stage) {
        text_addf(out, "-stage-%d", replay->stage);
    }
    text_add(out, SVG_ENDING);
}

/* The replay goes on while the prompt is open. */
static bool check_replayed(const Scene *scene, Diagnostic *diagnostic) {
    const Replay *replay = scene->replay;
    Step needed = scene->view == VIEW_HISTORY ? scenario_steps(replay->scenario) : replay->step;
    if (replay_scouted(replay) < needed) {
        diagnostic_say(diagnostic, "the replay has not come far enough yet");
        diagnostic_suggest(diagnostic, "press Enter again in a moment");
        return false;
    }
    return true;
}

/* Light whatever the terminal is, as it is meant for paper and slides. */
static bool write_picture(App *app, Diagnostic *diagnostic) {
    const char *path = app->editing.path.bytes;
    SvgSeries series = {0};
    Text picture = {0};
    Text problem = {0};
    Scene scene = app->scene;
    scene.is_altered = document_is_altered(&app->document);
    svg_add_scene(&scene, THEME_LIGHT, &series, &picture);
    bool is_written = atomic_file_write(path, picture.bytes, picture.length, &problem);
    if (is_written) {
        app_notify(app, ROLE_TEXT, "Exported %s.", path);
    } else {
        diagnostic_say(diagnostic, "cannot write %s: %s", path, text_string(&problem));
    }
    svg_series_free(&series);
    text_free(&picture);
    text_free(&problem);
    return is_written;
}

static bool export_as(App *app, const char *name, Diagnostic *diagnostic) {
    choose_path(app, name, SVG_ENDING);
    return svg_check_file_name(app->editing.path.bytes, app->document.file, diagnostic) &&
           check_replayed(&app->scene, diagnostic) &&
           write_or_ask(app, write_picture, "", diagnostic);
}

void ask_to_export(App *app, int direction) {
    static const Question FOR_VIEW = {
        "export as", "This view as an SVG picture, for slides and handouts. Esc cancels.",
        export_as};
    static const Question FOR_BYTES = {
        "export as", "The map as an SVG picture; zoomed in, it shows the bytes. Esc cancels.",
        export_as};
    static const Question FOR_TABLE = {
        "export as", "The map, not this table, as an SVG picture. Esc cancels.", export_as};
    static const Question *const INSTEAD[VIEW_COUNT] = {
        [VIEW_BYTES] = &FOR_BYTES, [VIEW_COMPARISON] = &FOR_TABLE};
    (void)direction;
    const Question *instead = INSTEAD[app->scene.view];
    Text name = {0};
    add_suggested_name(app, &name);
    open_prompt(app, instead ? instead : &FOR_VIEW, name.bytes, NULL);
    text_free(&name);
}
