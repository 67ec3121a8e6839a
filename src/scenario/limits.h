/* How much input is taken. Past any of these it is refused, before the work is done. */
#pragma once

enum {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    /* A range asks for millions of steps in a few bytes, and would take all of a fuzzer's time. */
    MOST_STEPS = 6000,
    MOST_ASIDES = 2000,
#else
    MOST_STEPS = 50000000,
    MOST_ASIDES = 1000000, /* captions and bindings */
#endif
    MOST_LANES = 1024,
    MOST_NESTING = 200,     /* brackets, casts and signs inside one another */
    MOST_WARNINGS = 20,     /* later ones are left out */
    NAME_LONGEST = 255,     /* bytes */
    LINE_LONGEST = 1000000, /* bytes */
    FILE_LONGEST = 2000000000,
};
