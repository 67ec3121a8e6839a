/* A file is replaced whole, or not at all. */
#include "support/atomic_file.h"
#include "support/scratch.h"

#include <errno.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static void assert_written(Path path, const char *text) {
    Text problem = {0};
    assert_true(atomic_file_write(path.text, text, strlen(text), &problem));
    assert_int_equal(problem.length, 0);
    assert_file_holds(path, text);
}

static void assert_refused(Path path, const char *cause) {
    Text problem = {0};
    assert_false(atomic_file_write(path.text, "new", 3, &problem));
    assert_string_equal(text_string(&problem), cause);
    text_free(&problem);
}

static mode_t mode_of(Path path) {
    struct stat status;
    assert_int_equal(lstat(path.text, &status), 0);
    return status.st_mode;
}

static void a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode(void **state) {
    Path path = scratch_path(state, "a.heap");
    mode_t before = umask(027);
    assert_written(path, "the first text");
    umask(before);
    assert_int_equal(mode_of(path), S_IFREG | 0640);
    assert_int_equal(chmod(path.text, 0604), 0);
    assert_written(path, "shorter");
    assert_int_equal(mode_of(path), S_IFREG | 0604);
    assert_int_equal(scratch_count(state), 1);
}

static void a_link_stays_a_link(void **state) {
    Path link = scratch_path(state, "link");
    assert_int_equal(symlink("target", link.text), 0);
    assert_written(link, "made");
    assert_written(link, "replaced");
    assert_true(S_ISLNK(mode_of(link)));
    assert_file_holds(scratch_path(state, "target"), "replaced");
    assert_int_equal(scratch_count(state), 2);
}

static void what_is_no_place_for_a_file_is_left_alone(void **state) {
    Path pipe = scratch_path(state, "pipe");
    Path loop = scratch_path(state, "loop");
    assert_int_equal(mkfifo(pipe.text, 0600), 0);
    assert_int_equal(symlink("loop", loop.text), 0);
    assert_refused(pipe, "Not a regular file");
    assert_refused(loop, strerror(ELOOP));
    assert_refused(scratch_path(state, ""), strerror(EISDIR));
    assert_refused(scratch_path(state, "missing/a.heap"), strerror(ENOENT));
    assert_refused(scratch_path(state, "pipe/a.heap"), strerror(ENOTDIR));
    assert_true(S_ISFIFO(mode_of(pipe)));
    assert_int_equal(scratch_count(state), 2);
}

static void a_write_that_fails_half_way_keeps_the_old_file(void **state) {
    Path path = scratch_path(state, "a.heap");
    put_file(path, "old");
    struct rlimit before;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &before), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max}), 0);
    Text problem = {0};
    bool is_written = atomic_file_write(path.text, "12345678", 8, &problem);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &before), 0);
    assert_false(is_written);
    assert_string_equal(text_string(&problem), strerror(EFBIG));
    assert_file_holds(path, "old");
    assert_int_equal(scratch_count(state), 1);
    text_free(&problem);
}

static void a_read_only_file_is_kept(void **state) {
    if (geteuid() == 0) {
        skip(); /* root may write to any file */
    }
    Path path = scratch_path(state, "a.heap");
    put_file(path, "old");
    assert_int_equal(chmod(path.text, 0444), 0);
    assert_refused(path, strerror(EACCES));
    assert_file_holds(path, "old");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode),
        scratch_test(a_link_stays_a_link),
        scratch_test(what_is_no_place_for_a_file_is_left_alone),
        scratch_test(a_write_that_fails_half_way_keeps_the_old_file),
        scratch_test(a_read_only_file_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
