#include "support/scratch.h"

#include "support/alloc.h"

#include <dirent.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int scratch_make(void **state) {
    static const char PATTERN[] = "/tmp/heapstep-XXXXXX";
    *state = must_copy_string(PATTERN);
    return mkdtemp(*state) ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

int scratch_remove(void **state) {
    int result = nftw(*state, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return result;
}

Path scratch_path(void **state, const char *name) {
    Path path;
    int length = snprintf(path.text, sizeof path.text, "%s/%s", (const char *)*state, name);
    assert_in_range(length, 0, sizeof path.text - 1);
    return path;
}

int scratch_count(void **state) {
    DIR *folder = opendir(*state);
    int count = 0;
    while (folder && readdir(folder)) {
        count++;
    }
    assert_true(folder && closedir(folder) == 0);
    return count - 2; /* "." and ".." */
}

void put_file(Path path, const char *text) {
    FILE *file = fopen(path.text, "w");
    int written = file ? fputs(text, file) : EOF;
    assert_true(file && fclose(file) == 0 && written != EOF);
}

void assert_file_holds(Path path, const char *text) {
    char found[4096] = {0};
    FILE *file = fopen(path.text, "r");
    size_t length = file ? fread(found, 1, sizeof found - 1, file) : 0;
    assert_true(file && fclose(file) == 0);
    assert_string_equal(found, text);
    assert_int_equal(length, strlen(text));
}
