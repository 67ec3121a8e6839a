#include "cli/printing/destination.h"

#include "cli/complain.h"
#include "support/atomic_file.h"
#include "support/path.h"

#include <string.h>

bool names_a_file(const Options *options) {
    return options->output && strcmp(options->output, "-") != 0;
}

const char *source_path(const char *source) {
    return source && strcmp(source, "-") == 0 ? "/dev/stdin" : source;
}

bool check_spares_source(const Options *options, const char *source, const char *result,
                         const char *ending) {
    if (!names_a_file(options) || !is_same_file(options->output, source_path(source))) {
        return true;
    }
    complain("%s is the scenario itself", options->output);
    advise("give the %s a name of its own, ending in %s", result, ending);
    return false;
}

bool write_file(const char *path, const Text *text, Progress *progress) {
    Text problem = {0};
    bool is_written = atomic_file_write(path, text->bytes, text->length, &problem);
    if (!is_written) {
        progress_wipe(progress);
        complain("cannot write %s: %s", path, text_string(&problem));
    }
    text_free(&problem);
    return is_written;
}

Status deliver(const Text *text, const Options *options, Output *output) {
    if (names_a_file(options)) {
        return write_file(options->output, text, &output->progress) ? STATUS_OK : STATUS_FAILED;
    }
    text_add_bytes(&output->pending, text->bytes, text->length);
    return STATUS_OK;
}
