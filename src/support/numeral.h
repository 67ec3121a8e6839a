/* Numbers as people read them. */
#pragma once

#include <stdint.h>

/* Returned by value so that `grouped(n).text` can be an argument. */
typedef struct {
    char text[32];
} Numeral;

/* 1234567 as "1,234,567". */
Numeral grouped(uint64_t number);
/* A whole number of K, M or G as "500K" or "1M", and any other as "1,500". It never rounds. */
Numeral in_whole_units(uint64_t bytes);
/* A size in at most seven cells: "9,999 B", "45.0K", "2.53M". */
Numeral brief_size(uint64_t bytes);
/* An amount of bytes with " B" after it, unless it ends in a unit already. */
Numeral with_unit(Numeral amount);
/* "1st", "22nd", "1,013th". */
Numeral ordinal(uint32_t place);
/* "" for one, "s" otherwise. */
const char *plural(uint64_t count);
