#include "support/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_DRAFT_NAMES = 100, NEW_FILE_MODE = 0666, MODE_BITS = 07777 };

/* Up to and including the last '/'. */
static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* By hand, because realpath refuses a link whose file is yet to be made. A loop of links is left
 * for stat to report. */
static Text follow_links(const char *path) {
    Text target = {0};
    text_add(&target, path);
    char link[PATH_MAX];
    for (int followed = 0; followed < MOST_LINKS; followed++) {
        ssize_t length = readlink(target.bytes, link, sizeof link);
        if (length <= 0) {
            break;
        }
        target.length = link[0] == '/' ? 0 : (size_t)folder_length(target.bytes);
        text_add_bytes(&target, link, (size_t)length);
    }
    return target;
}

/* Beside the target, since a rename cannot leave its file system. */
static int open_draft(const char *target, mode_t mode, Text *draft) {
    int file = -1;
    for (int attempt = 0; attempt < MOST_DRAFT_NAMES; attempt++) {
        text_clear(draft);
        text_addf(draft, "%.*s.heapstep-%ld-%d", folder_length(target), target, (long)getpid(),
                  attempt);
        file = open(draft->bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (file >= 0 || errno != EEXIST) {
            break;
        }
    }
    return file;
}

/* These return 0 or an errno. */

static int write_all(int file, const char *bytes, size_t length) {
    /* Passing `ulimit -f` is to be a failure like any other, not the end of the program. */
    struct sigaction before;
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, &before);
    int error = 0;
    for (size_t done = 0; done < length && !error;) {
        ssize_t written = write(file, bytes + done, length - done);
        if (written >= 0) {
            done += (size_t)written;
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    sigaction(SIGXFSZ, &before, NULL);
    return error;
}

/* As far as it is allowed: only root may give a file away, and some disks have no modes. */
static void inherit_access(int file, const struct stat *old) {
    bool keeps_group =
        fchown(file, old->st_uid, old->st_gid) == 0 || fchown(file, (uid_t)-1, old->st_gid) == 0;
    fchmod(file, old->st_mode & (keeps_group ? MODE_BITS : MODE_BITS & ~(mode_t)S_ISGID));
}

static int fill_and_close(int file, const struct stat *old, const void *bytes, size_t length) {
    int error = write_all(file, bytes, length);
    if (old) {
        inherit_access(file, old);
    }
    if (!error && fsync(file) != 0 && errno != EINVAL) {
        error = errno;
    }
    return close(file) != 0 && !error ? errno : error;
}

/* Makes the rename last through a power cut. The file is whole whether or not this works. */
static void sync_folder(const char *target) {
    Text path = {0};
    text_addf(&path, "%.*s.", folder_length(target), target);
    int folder = open(path.bytes, O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    text_free(&path);
}

/* `old` is NULL for a new file. */
static int replace(const char *target, const struct stat *old, const void *bytes, size_t length) {
    Text draft = {0};
    int file = open_draft(target, old ? S_IRUSR | S_IWUSR : NEW_FILE_MODE, &draft);
    int error = file < 0 ? errno : fill_and_close(file, old, bytes, length);
    if (!error && rename(draft.bytes, target) != 0) {
        error = errno;
    }
    if (!error) {
        sync_folder(target);
    } else if (file >= 0) {
        unlink(draft.bytes);
    }
    text_free(&draft);
    return error;
}

/* A rename would get past a file's being read-only, and would put a file in a device's place. */
static const char *objection_to(const char *path, const struct stat *old) {
    if (!S_ISREG(old->st_mode)) {
        return S_ISDIR(old->st_mode) ? strerror(EISDIR) : "Not a regular file";
    }
    return access(path, W_OK) != 0 ? strerror(errno) : NULL;
}

bool atomic_file_write(const char *path, const void *bytes, size_t length, Text *problem) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    const char *cause = NULL;
    if (exists) {
        cause = objection_to(path, &old);
    } else if (errno != ENOENT) {
        cause = strerror(errno);
    }
    if (!cause) {
        Text target = follow_links(path);
        int error = replace(target.bytes, exists ? &old : NULL, bytes, length);
        cause = error ? strerror(error) : NULL;
        text_free(&target);
    }
    if (cause) {
        text_add(problem, cause);
    }
    return !cause;
}
