#include "view/svg/type.h"

#include "support/alloc.h"
#include "support/unicode.h"

#include <string.h>

enum { LEFT_TO_RIGHT_MARK = 0x200e, RIGHT_TO_LEFT_EMBEDDING = 0x202b, END_OF_EMBEDDING = 0x202c };

static bool is_between(uint32_t character, uint32_t first, uint32_t last) {
    return character >= first && character <= last;
}

static bool is_no_xml(uint32_t character) {
    return character == 0xfffe || character == 0xffff;
}

static bool is_right_to_left(uint32_t character) {
    return is_between(character, 0x590, 0x8ff) || is_between(character, 0xfb1d, 0xfdff) ||
           is_between(character, 0xfe70, 0xfefc) || is_between(character, 0x10800, 0x10fff) ||
           is_between(character, 0x1e800, 0x1efff);
}

static double ascii_ems(char character) {
    static const struct {
        const char *characters;
        double ems;
    } CLASSES[] = {{" ijlI.,:;'|![]/\\ft", 0.29},
                   {"r()-{}\"`*", 0.37},
                   {"mMW%@", 0.95},
                   {"w&CDGHNOQRU", 0.78},
                   {"+<=>~", 0.6}};
    for (size_t i = 0; i < COUNT_OF(CLASSES); i++) {
        if (strchr(CLASSES[i].characters, character)) {
            return CLASSES[i].ems;
        }
    }
    return character >= 'A' && character <= 'Z' ? 0.68 : 0.56;
}

static double ems_of(uint32_t character) {
    if (character == UTF8_BROKEN || is_control(character) || is_no_xml(character)) {
        return character < 0x80 ? 1.5 : 3.3; /* spelled out */
    }
    if (character < 0x80) {
        return ascii_ems((char)character);
    }
    if (is_between(character, 0x300, 0x36f) || is_between(character, 0x200b, 0x200f)) {
        return 0;
    }
    if (character < 0x900) {
        return is_between(character, 0x400, 0x42f) ? 0.8 : 0.64;
    }
    return is_between(character, 0x1f000, 0x1ffff) ? 1.3 : 1;
}

static double advance(Font font, const char **cursor) {
    return ems_of(utf8_next_in_string(cursor)) * font.size * (font.is_bold ? 1.1 : 1);
}

double type_width(Font font, const char *text) {
    double width = 0;
    while (*text) {
        width += advance(font, &text);
    }
    return width;
}

size_t type_fitting(Font font, const char *text, double width) {
    const char *end = text;
    for (const char *next = text; *next; end = next) {
        width -= advance(font, &next);
        if (width < 0 && end > text) {
            break;
        }
    }
    return (size_t)(end - text);
}

void type_add_shortened(Font font, const char *text, double width, Text *out) {
    if (!text[type_fitting(font, text, width)]) {
        text_add(out, text);
        return;
    }
    text_add_bytes(out, text, type_fitting(font, text, width - type_width(font, "…")));
    text_add(out, "…");
}

static bool is_letter(uint32_t character) {
    return is_between(character | 0x20, 'a', 'z') ||
           (character >= 0xc0 && !is_between(character, 0x2000, 0x2bff) && character < 0x1f000);
}

Flow flow_of_prose(const char *text) {
    while (*text) {
        uint32_t character = utf8_next_in_string(&text);
        if (is_letter(character)) {
            return is_right_to_left(character) ? FLOW_RIGHT_TO_LEFT : FLOW_LEFT_TO_RIGHT;
        }
    }
    return FLOW_LEFT_TO_RIGHT;
}

static void add_character(uint32_t character, Text *out) {
    if (character == '&') {
        text_add(out, "&amp;");
    } else if (character == '<') {
        text_add(out, "&lt;");
    } else if (character == '>') {
        text_add(out, "&gt;");
    } else if (is_no_xml(character)) {
        text_addf(out, "\\u%04x", (unsigned)character);
    } else {
        text_add_char(out, character);
    }
}

/* A mark after a right-to-left name keeps it from drawing the numbers beyond it to its left. */
static void add_escaped(const char *text, bool fences_names, Text *out) {
    Text visible = {0};
    text_add_visible(&visible, text, strlen(text));
    bool is_in_name = false;
    for (const char *cursor = text_string(&visible); *cursor;) {
        uint32_t character = utf8_next_in_string(&cursor);
        if (is_in_name && character < 0x80 && character != '_' &&
            !is_between(character, '0', '9')) {
            text_add_char(out, LEFT_TO_RIGHT_MARK);
            is_in_name = false;
        }
        is_in_name |= fences_names && is_right_to_left(character);
        add_character(character, out);
    }
    text_free(&visible);
}

void xml_add_text(const char *text, Text *out) {
    add_escaped(text, false, out);
}

void xml_add_line(const char *text, Flow flow, Text *out) {
    if (flow == FLOW_RIGHT_TO_LEFT) {
        text_add_char(out, RIGHT_TO_LEFT_EMBEDDING);
        xml_add_text(text, out);
        text_add_char(out, END_OF_EMBEDDING);
        return;
    }
    /* Some viewers take the direction from the first letter, and would turn the line around. */
    if (flow_of_prose(text) == FLOW_RIGHT_TO_LEFT) {
        text_add_char(out, LEFT_TO_RIGHT_MARK);
    }
    add_escaped(text, flow == FLOW_CODE, out);
}
