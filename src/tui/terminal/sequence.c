/* Escape sequences that curses leaves alone: keys in a form that the terminal's description does
 * not promise, and the mouse. Curses would lose columns past 223 under tmux, and the wheel's
 * downward turn in older versions. */
#include "support/alloc.h"
#include "support/bounds.h"
#include "tui/terminal/state.h"

enum { MOST_NUMBERS = 3, LARGEST_NUMBER = 99999, LEAST_PATIENCE_MS = 100 };

/* As in ESC [ < 0 ; 12 ; 5 M, where '<' is the mark and 'M' the last byte. */
typedef struct {
    int mark, last;
    int numbers[MOST_NUMBERS];
} Sequence;

int read_following_byte(void) {
    timeout(max_int(ESCDELAY, LEAST_PATIENCE_MS));
    int code = getch();
    timeout(0);
    return code;
}

/* Reads to the end even of an unknown one, so that its letters are not taken for commands. */
static Sequence read_sequence(void) {
    Sequence sequence = {0};
    int place = 0;
    int code = read_following_byte();
    for (; code >= ' ' && code < '@'; code = read_following_byte()) {
        if (code == ';') {
            place++;
        } else if (code < '0' || code > '9') {
            sequence.mark = code;
        } else if (place < MOST_NUMBERS) {
            int *number = &sequence.numbers[place];
            *number = min_int(*number * 10 + code - '0', LARGEST_NUMBER);
        }
    }
    sequence.last = code;
    return sequence;
}

static Key mouse_key(int button) {
    enum { MODIFIERS = 4 | 8 | 16, PRESSED = 0, MOVED = 32, TURNED_UP = 64, TURNED_DOWN = 65 };
    switch (button & ~MODIFIERS) {
    case PRESSED:
        return CLICK;
    case MOVED:
        return DRAG;
    case TURNED_UP:
        return WHEEL_UP;
    case TURNED_DOWN:
        return WHEEL_DOWN;
    default:
        return UNKNOWN_KEY;
    }
}

static Input mouse_input(const int report[MOST_NUMBERS]) {
    bool has_place = report[1] > 0 && report[2] > 0;
    return (Input){has_place ? mouse_key(report[0]) : UNKNOWN_KEY, report[1] - 1, report[2] - 1};
}

/* A terminal without the SGR encoding sends each number as one byte. */
static Input read_old_mouse_report(void) {
    int report[MOST_NUMBERS];
    for (int i = 0; i < MOST_NUMBERS; i++) {
        report[i] = read_following_byte() - ' ';
    }
    return mouse_input(report);
}

/* A second number tells of Shift, Alt or Ctrl, and so of a key that has no use here. */
static Key named_key(Sequence sequence) {
    static const struct {
        int last, number;
        Key key;
    } FORMS[] = {
        {'A', 0, UP},      {'B', 0, DOWN},      {'C', 0, RIGHT},         {'D', 0, LEFT},
        {'H', 0, HOME},    {'F', 0, END},       {'Z', 0, BACK_TAB},      {'~', 1, HOME},
        {'~', 7, HOME},    {'~', 4, END},       {'~', 8, END},           {'~', 3, DELETE},
        {'~', 5, PAGE_UP}, {'~', 6, PAGE_DOWN}, {'~', 200, PASTE_START}, {'~', 201, PASTE_END}};
    int number = sequence.last == '~' ? sequence.numbers[0] : 0;
    for (size_t i = 0; i < COUNT_OF(FORMS) && !sequence.mark && !sequence.numbers[1]; i++) {
        if (FORMS[i].last == sequence.last && FORMS[i].number == number) {
            return FORMS[i].key;
        }
    }
    return UNKNOWN_KEY;
}

Input read_after_escape(void) {
    int opener = getch();
    if (opener != '[' && opener != 'O') {
        if (opener != ERR) {
            ungetch(opener);
        }
        return (Input){.key = ESCAPE};
    }
    Sequence sequence = read_sequence();
    if (sequence.last != 'M') {
        return (Input){.key = named_key(sequence)};
    }
    if (opener == 'O') {
        return (Input){.key = ENTER}; /* the numeric keypad's */
    }
    return sequence.mark == '<' ? mouse_input(sequence.numbers) : read_old_mouse_report();
}
