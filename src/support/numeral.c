#include "support/numeral.h"

#include "support/slice.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

Numeral grouped(uint64_t number) {
    char digits[24];
    int count = snprintf(digits, sizeof digits, "%" PRIu64, number);
    Numeral numeral = {{0}};
    char *out = numeral.text;
    for (int i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0) {
            *out++ = ',';
        }
        *out++ = digits[i];
    }
    return numeral;
}

Numeral in_whole_units(uint64_t bytes) {
    char unit = '\0';
    for (const char *next = "KMG"; *next && bytes && bytes % 1024 == 0; next++) {
        bytes /= 1024;
        unit = *next;
    }
    Numeral numeral = grouped(bytes);
    if (unit) {
        snprintf(numeral.text, sizeof numeral.text, "%" PRIu64 "%c", bytes, unit);
    }
    return numeral;
}

Numeral brief_size(uint64_t bytes) {
    Numeral numeral;
    if (bytes < 10000) {
        snprintf(numeral.text, sizeof numeral.text, "%.5s B", grouped(bytes).text);
        return numeral;
    }
    const char *unit = "KMGTPE";
    double amount = (double)bytes / 1024;
    for (; amount >= 999.5; unit++) {
        amount /= 1024;
    }
    int decimals = amount < 9.995 ? 2 : amount < 99.95;
    snprintf(numeral.text, sizeof numeral.text, "%.*f%c", decimals, amount, *unit);
    return numeral;
}

Numeral with_unit(Numeral amount) {
    size_t length = strlen(amount.text);
    if (is_digit(amount.text[length - 1])) {
        snprintf(amount.text + length, sizeof amount.text - length, " B");
    }
    return amount;
}

Numeral ordinal(uint32_t place) {
    static const char *const ENDINGS[] = {"th", "st", "nd", "rd"};
    bool is_regular = place % 10 > 3 || place / 10 % 10 == 1;
    Numeral numeral;
    snprintf(numeral.text, sizeof numeral.text, "%.13s%s", grouped(place).text,
             ENDINGS[is_regular ? 0 : place % 10]);
    return numeral;
}

const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}
