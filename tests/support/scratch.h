/* A folder of its own for each test that writes files. */
#pragma once

#include "testing.h"

/* For a test whose `*state` is to be such a folder. It is removed with all that is in it. */
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_make, scratch_remove)
int scratch_make(void **state);
int scratch_remove(void **state);

typedef struct {
    char text[256];
} Path;

Path scratch_path(void **state, const char *name);
/* Hidden files count too. */
int scratch_count(void **state);

void put_file(Path path, const char *text);
void assert_file_holds(Path path, const char *text);
