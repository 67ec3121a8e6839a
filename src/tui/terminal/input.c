/* From curses to keys. */
#include "support/alloc.h"
#include "support/unicode.h"
#include "tui/terminal/state.h"

#include <wchar.h>

enum { REST_OF_CHARACTER_MS = 50 };

static const struct {
    int code;
    Key key;
} NAMED_KEYS[] = {
    {KEY_LEFT, LEFT},
    {KEY_RIGHT, RIGHT},
    {KEY_UP, UP},
    {KEY_DOWN, DOWN},
    {KEY_HOME, HOME},
    {KEY_FIND, HOME},
    {KEY_END, END},
    {KEY_SELECT, END},
    {KEY_PPAGE, PAGE_UP},
    {KEY_NPAGE, PAGE_DOWN},
    {KEY_BTAB, BACK_TAB},
    {KEY_DC, DELETE},
    {KEY_BACKSPACE, BACKSPACE},
    {'\b', BACKSPACE},
    {KEY_ENTER, ENTER},
    {'\r', ENTER},
    {KEY_F(1), F1},
};

static Key mouse_key(Terminal *terminal, mmask_t buttons) {
    if (buttons & BUTTON1_PRESSED) {
        bool was_dragging = terminal->is_dragging;
        terminal->is_dragging = true;
        return was_dragging ? DRAG : CLICK;
    }
    if (buttons & BUTTON4_PRESSED) {
        return WHEEL_UP;
    }
#ifdef BUTTON5_PRESSED
    if (buttons & BUTTON5_PRESSED) {
        return WHEEL_DOWN;
    }
#endif
    terminal->is_dragging = terminal->is_dragging && buttons & REPORT_MOUSE_POSITION;
    return terminal->is_dragging ? DRAG : UNKNOWN_KEY;
}

static Input read_mouse(Terminal *terminal) {
    MEVENT event;
    if (getmouse(&event) != OK) {
        return (Input){.key = UNKNOWN_KEY};
    }
    return (Input){mouse_key(terminal, event.bstate), event.x, event.y};
}

/* Keys are taken as UTF-8 unless the locale has letters of its own for single bytes. */
static Key read_character(const Terminal *terminal, int lead) {
    if (!terminal->is_utf8 && btowc(lead) != WEOF && wcwidth((wchar_t)btowc(lead)) > 0) {
        return (Key)btowc(lead);
    }
    char bytes[UTF8_LONGEST] = {(char)lead};
    int length = 1 + (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    timeout(REST_OF_CHARACTER_MS);
    for (int i = 1; i < length; i++) {
        bytes[i] = (char)getch();
    }
    timeout(0);
    const char *cursor = bytes;
    uint32_t character = utf8_next(&cursor, bytes + length);
    return character == UTF8_BROKEN ? UNKNOWN_KEY : character;
}

/* Terminals often send a key in another form than their description promises. Reading such a
 * sequence to its end also keeps its letters from being taken for commands. */
static Key read_escape(void) {
    static const struct {
        char last, first;
        Key key;
    } FORMS[] = {{'A', 0, UP},        {'B', 0, DOWN},       {'C', 0, RIGHT},    {'D', 0, LEFT},
                 {'H', 0, HOME},      {'F', 0, END},        {'Z', 0, BACK_TAB}, {'~', '1', HOME},
                 {'~', '7', HOME},    {'~', '4', END},      {'~', '8', END},    {'~', '3', DELETE},
                 {'~', '5', PAGE_UP}, {'~', '6', PAGE_DOWN}};
    int code = getch();
    if (code != '[' && code != 'O') {
        if (code != ERR) {
            ungetch(code);
        }
        return ESCAPE;
    }
    int first = 0;
    int length = 0;
    for (code = getch(); code >= ' ' && code < '@'; code = getch()) {
        first = length++ ? first : code;
    }
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        if (FORMS[i].last == code && FORMS[i].first == first && length <= 1) {
            return FORMS[i].key;
        }
    }
    return UNKNOWN_KEY;
}

static Key key_for(const Terminal *terminal, int code) {
    for (size_t i = 0; i < COUNT_OF(NAMED_KEYS); i++) {
        if (NAMED_KEYS[i].code == code) {
            return NAMED_KEYS[i].key;
        }
    }
    if (code == ESCAPE) {
        return read_escape();
    }
    if (code == 0 || code > 0xff) {
        return UNKNOWN_KEY;
    }
    return code < 0x80 ? (Key)code : read_character(terminal, code);
}

Input terminal_read(Terminal *terminal) {
    int code = getch();
    if (code == ERR) {
        return (Input){.key = NO_KEY};
    }
    return code == KEY_MOUSE ? read_mouse(terminal) : (Input){.key = key_for(terminal, code)};
}
