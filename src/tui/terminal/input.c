/* From curses to keys. */
#include "support/alloc.h"
#include "support/unicode.h"
#include "tui/terminal/state.h"

#include <wchar.h>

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

/* Keys are taken as UTF-8 unless the locale has letters of its own for single bytes. */
static Key read_character(const Terminal *terminal, int lead) {
    if (!terminal->is_utf8 && btowc(lead) != WEOF && wcwidth((wchar_t)btowc(lead)) > 0) {
        return (Key)btowc(lead);
    }
    char bytes[UTF8_LONGEST] = {(char)lead};
    int length = 1 + (lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    for (int i = 1; i < length; i++) {
        bytes[i] = (char)read_following_byte();
    }
    const char *cursor = bytes;
    uint32_t character = utf8_next(&cursor, bytes + length);
    return character == UTF8_BROKEN ? UNKNOWN_KEY : character;
}

static Key key_for(const Terminal *terminal, int code) {
    for (size_t i = 0; i < COUNT_OF(NAMED_KEYS); i++) {
        if (NAMED_KEYS[i].code == code) {
            return NAMED_KEYS[i].key;
        }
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
    return code == ESCAPE ? read_after_escape() : (Input){.key = key_for(terminal, code)};
}
