/* Input, without any trace of curses. */
#pragma once

#include <stdint.h>

/* A character, or one of these. */
typedef uint32_t Key;

enum {
    NO_KEY = 0,
    TAB = '\t',
    ENTER = '\n',
    ESCAPE = 27,
    BACKSPACE = 127,
    LEFT = 0x110001,
    RIGHT,
    UP,
    DOWN,
    HOME,
    END,
    PAGE_UP,
    PAGE_DOWN,
    BACK_TAB,
    DELETE,
    F1,
    CLICK,
    DRAG,
    WHEEL_UP,
    WHEEL_DOWN,
    PASTE_START,
    PASTE_END,
    UNKNOWN_KEY
};

#define CONTROL(letter) ((Key)((letter) - 'A' + 1))

typedef struct {
    Key key;
    int x, y; /* of the mouse */
} Input;
