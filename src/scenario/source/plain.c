#include "scenario/source/plain.h"

#include "support/alloc.h"
#include "support/unicode.h"

#include <ctype.h>

enum { TIMES = 0xd7, NON_JOINER = 0x200c, JOINER = 0x200d };
enum { FIRST_FULL_WIDTH = 0xff01, LAST_FULL_WIDTH = 0xff5e };

/* In order. The middle dot is left out, as 1·5K may be a fraction or a product. */
static const struct {
    uint32_t first, last;
    const char *plain;
} STAND_INS[] = {
    {0x00a0, 0x00a0, " "},  /* no-break space */
    {0x00ad, 0x00ad, ""},   /* soft hyphen */
    {0x00d7, 0x00d7, "*"},  /* multiplication sign */
    {0x00f7, 0x00f7, "/"},  /* division sign */
    {0x037e, 0x037e, ";"},  /* Greek question mark */
    {0x061c, 0x061c, ""},   /* Arabic letter mark */
    {0x1680, 0x1680, " "},  /* Ogham space */
    {0x180e, 0x180e, ""},   /* Mongolian vowel separator */
    {0x2000, 0x200a, " "},  /* en space to hair space */
    {0x200b, 0x200f, ""},   /* zero-width space, joiners and direction marks */
    {0x2010, 0x2015, "-"},  /* hyphens and dashes */
    {0x2018, 0x201b, "'"},  /* single quotes */
    {0x201c, 0x201f, "\""}, /* double quotes */
    {0x2024, 0x2024, "."},  /* one-dot leader */
    {0x2025, 0x2026, ".."}, /* two-dot leader and ellipsis, as in a range */
    {0x202a, 0x202e, ""},   /* direction embeddings */
    {0x202f, 0x202f, " "},  /* narrow no-break space */
    {0x2044, 0x2044, "/"},  /* fraction slash */
    {0x205f, 0x205f, " "},  /* mathematical space */
    {0x2060, 0x2060, ""},   /* word joiner */
    {0x2066, 0x2069, ""},   /* direction isolates */
    {0x2212, 0x2212, "-"},  /* minus sign */
    {0x2215, 0x2215, "/"},  /* division slash */
    {0x2217, 0x2217, "*"},  /* asterisk operator, which LaTeX sets for a star */
    {0x223c, 0x223c, "~"},  /* tilde operator */
    {0x2715, 0x2715, "*"},  /* multiplication cross */
    {0x3000, 0x3000, " "},  /* ideographic space */
    {0xfb00, 0xfb00, "ff"}, /* ligatures, as copied from a PDF */
    {0xfb01, 0xfb01, "fi"},  {0xfb02, 0xfb02, "fl"}, {0xfb03, 0xfb03, "ffi"},
    {0xfb04, 0xfb04, "ffl"}, {0xfe63, 0xfe63, "-"}, /* small hyphen */
    {0xfeff, 0xfeff, ""},                           /* a byte-order mark, where files were joined */
};

/* One character as written, and what takes its place. */
typedef struct {
    size_t length;
    bool is_changed;
    char plain[UTF8_LONGEST];
} Piece;

static const char *stand_in_for(uint32_t character) {
    for (size_t i = 0; i < COUNT_OF(STAND_INS) && character >= STAND_INS[i].first; i++) {
        if (character <= STAND_INS[i].last) {
            return STAND_INS[i].plain;
        }
    }
    return NULL;
}

/* Autocorrection turns 0x40 into 0×40, which must not be read as a product. */
static bool is_in_hex_prefix(const char *text, const char *at, const char *after) {
    if (at == text || at[-1] != '0' || !isxdigit((unsigned char)*after)) {
        return false;
    }
    return at - 1 == text || !(is_digit(at[-2]) || is_letter(at[-2]) || strchr("_.", at[-2]));
}

/* In Persian and the Indic scripts, a joiner is part of a word's spelling. */
static bool is_within_word(const char *text, const char *at, const char *after) {
    if (at == text || is_ascii(at[-1]) || is_ascii(*after)) {
        return false;
    }
    do {
        at--;
    } while (at > text && utf8_continues(*at));
    return !stand_in_for(utf8_next_in_string(&at)) && !stand_in_for(utf8_next_in_string(&after));
}

static Piece piece_at(const char *text, const char *at) {
    const char *after = at;
    uint32_t character = utf8_next_in_string(&after);
    Piece piece = {.length = (size_t)(after - at), .is_changed = true};
    const char *stand_in = stand_in_for(character);
    bool is_joiner = character == NON_JOINER || character == JOINER;
    if (character >= FIRST_FULL_WIDTH && character <= LAST_FULL_WIDTH) {
        piece.plain[0] = (char)(character - FIRST_FULL_WIDTH + '!');
    } else if (character == TIMES && is_in_hex_prefix(text, at, after)) {
        piece.plain[0] = 'x';
    } else if (stand_in && !(is_joiner && is_within_word(text, at, after))) {
        memcpy(piece.plain, stand_in, strlen(stand_in) + 1);
    } else {
        piece.is_changed = false;
    }
    return piece;
}

static size_t plain_length(Piece piece) {
    return piece.is_changed ? strlen(piece.plain) : piece.length;
}

Plain plain_of(const char *written) {
    Plain plain = {.written = written};
    const char *end = written + strlen(written);
    const char *copied = written;
    for (const char *at = skip_ascii(written, end); at < end;) {
        Piece piece = piece_at(written, at);
        if (piece.is_changed) {
            text_add_bytes(&plain.changed, copied, (size_t)(at - copied));
            text_add(&plain.changed, piece.plain);
            copied = at + piece.length;
        }
        at = skip_ascii(at + piece.length, end);
    }
    if (copied != written) {
        text_add_bytes(&plain.changed, copied, (size_t)(end - copied));
    }
    return plain;
}

void plain_free(Plain *plain) {
    text_free(&plain->changed);
}

const char *plain_place_as_written(Plain *plain, const char *at) {
    if (!plain->changed.bytes) {
        return at;
    }
    size_t wanted = (size_t)(at - plain->changed.bytes);
    if (wanted < plain->changed_at) {
        plain->written_at = plain->changed_at = 0;
    }
    while (plain->written[plain->written_at]) {
        Piece piece = piece_at(plain->written, plain->written + plain->written_at);
        if (plain->changed_at + plain_length(piece) > wanted) {
            break;
        }
        plain->written_at += piece.length;
        plain->changed_at += plain_length(piece);
    }
    return plain->written + plain->written_at;
}

Slice plain_slice_as_written(Plain *plain, Slice slice) {
    if (!plain->changed.bytes) {
        return slice;
    }
    const char *start = plain->written;
    if (slice.start > plain->changed.bytes) {
        start = plain_place_as_written(plain, slice.start - 1);
        utf8_next_in_string(&start);
    }
    return (Slice){start, plain_place_as_written(plain, slice.end)};
}
