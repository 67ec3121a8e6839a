/* Keys, clicks and terminal sizes against the app, with a frame drawn after each.
 *
 * The first byte chooses what is open. After it ASCII is typed as it is, and each other byte is a
 * named key, a letter from elsewhere, a new size, or a moment for the replay. */
#include "fuzz/checks.h"
#include "fuzz/target.h"
#include "scenario/bundled.h"
#include "scenario/load.h"
#include "support/scratch.h"
#include "support/unicode.h"
#include "tui/actions/actions.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const int REHEARSALS = 100;

enum { MOST_INPUTS = 160, WIDEST = 220, TALLEST = 64 };
/* The top three bits of a byte that is not ASCII. */
enum { NAMED = 4, FOREIGN = 5, RESIZE = 6 };

static const Settings NO_OPTIONS;

/* Unlike a lesson, a file can be reloaded and overwritten. */
static const char *const FILES[] = {
    "title 堆 e\u0301\nlayout explicit, buddy\nregion 512\nsay Größe\n堆 = malloc(9)\n"
    "p[0..5] = malloc(8..48 by 8)\nfree(p[0..5 by 2])\nwrite(堆, 40)\nmalloc(400)\ncompact()\n",
    "region grow\nlayout segregated, csapp\npolicy next\np[0..40] = malloc(20)\n"
    "free(p[0..40 by 3])\nbig = malloc(3M)\nbig = realloc(big, 1G)\nfree(big)\nmalloc(3G)\n",
    "holes 10K 4K 20K\nlane table/best/base=4096\nlane shadow/coalesce=none\n"
    "a = malloc(12K)\nb = malloc(10K)\nfree(a)\nfree(a)\nmalloc(21K)\n",
    "title No steps\n",
};

static void start(App *app, void **scratch, uint8_t choice) {
    size_t pick = choice % (COUNT_OF(FILES) + bundled_lesson_count() + 1);
    TuiRequest request = {.options = &NO_OPTIONS};
    if (pick < COUNT_OF(FILES)) {
        request.source = "open.heap";
        put_file(scratch_path(scratch, request.source), FILES[pick]);
    } else if (pick - COUNT_OF(FILES) < bundled_lesson_count()) {
        request.source = bundled_at(pick - COUNT_OF(FILES))->name;
    }
    Diagnostic diagnostic = {0};
    request.scenario =
        request.source ? scenario_load(request.source, &(Loading){0}, &diagnostic) : NULL;
    REQUIRE(request.scenario || !request.source);
    app_start(app, &request);
}

static void check_frame(const Grid *frame) {
    for (int y = 0; y < frame->height; y++) {
        const Cell *row = grid_cell(frame, 0, y);
        for (int x = 0; x < frame->width; x++) {
            uint32_t glyph = row[x].glyph;
            if (glyph == WIDE_TAIL) {
                REQUIRE(x > 0 && char_width(row[x - 1].glyph) == 2);
            } else if (glyph != FILL && (glyph < ' ' || glyph > '~')) {
                REQUIRE(glyph < UTF8_BROKEN && !is_control(glyph) && char_width(glyph) > 0);
                REQUIRE(char_width(glyph) == 1 ||
                        (x + 1 < frame->width && row[x + 1].glyph == WIDE_TAIL));
            }
        }
    }
}

static void draw(App *app, Grid *frame, int width, int height) {
    grid_free(frame);
    *frame = grid_new(width, height);
    app_draw(app, grid_area(frame));
    check_frame(frame);
}

static Input read_input(uint8_t byte, Feed *feed) {
    static const Key LETTERS[] = {U'ö', U'堆', 0x301, 0x200b, 0x9b, 0x202e, 0x1f600, U'…'};
    if (byte >> 5 == FOREIGN) {
        return (Input){.key = LETTERS[byte % COUNT_OF(LETTERS)]};
    }
    Input input = {.key = byte >> 5 == NAMED ? LEFT + byte % 32 % (UNKNOWN_KEY - LEFT) : byte};
    if (input.key >= CLICK && input.key <= WHEEL_DOWN) {
        input.x = feed_byte(feed);
        input.y = feed_byte(feed) % TALLEST;
    }
    return input;
}

/* Without a '/', no name that is typed can lead out of the scratch folder. */
static void take(App *app, Input input, Grid *frame) {
    bool may_be_path = app->mode == &PROMPT_MODE && !asks_for_statement(app);
    REQUIRE(!may_be_path || !strchr(text_string(&app->prompt.line.text), '/'));
    if (input.key != NO_KEY && !(may_be_path && input.key == '/')) {
        app_take(app, input, grid_area(frame));
    }
}

static void play(App *app, Feed *feed) {
    Grid frame = {0};
    int width = 80;
    int height = 24;
    for (int i = 0; i < MOST_INPUTS && !app->is_done; i++) {
        draw(app, &frame, width, height);
        if (feed->at == feed->end) {
            break;
        }
        uint8_t byte = feed_byte(feed);
        if (byte >> 5 < RESIZE) {
            take(app, read_input(byte, feed), &frame);
        } else if (byte >> 5 == RESIZE) {
            width = 1 + feed_byte(feed) % WIDEST;
            height = 1 + feed_byte(feed) % TALLEST;
        } else {
            app_advance(app);
        }
    }
    grid_free(&frame);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    char origin[4096];
    void *scratch;
    setlocale(LC_CTYPE, "C.UTF-8");
    REQUIRE(getcwd(origin, sizeof origin) && scratch_make(&scratch) == 0 && chdir(scratch) == 0);
    Feed feed = {bytes, bytes + length};
    App app;
    start(&app, &scratch, feed_byte(&feed));
    play(&app, &feed);
    app_free(&app);
    REQUIRE(chdir(origin) == 0 && scratch_remove(&scratch) == 0);
    return 0;
}
