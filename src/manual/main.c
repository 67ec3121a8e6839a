/* heapstep-manual OUTPUT TEMPLATE [MARKDOWN]: the build's tool for filling in a template. */
#include "manual/template.h"
#include "support/atomic_file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static bool read_file(const char *path, Text *text, Text *problem) {
    FILE *file = fopen(path, "rb");
    char bytes[BUFSIZ];
    for (size_t length; file && (length = fread(bytes, 1, sizeof bytes, file)) > 0;) {
        text_add_bytes(text, bytes, length);
    }
    bool is_read = file && !ferror(file);
    if (!is_read) {
        text_addf(problem, "%s: %s", path, strerror(errno));
    }
    if (file) {
        fclose(file);
    }
    return is_read;
}

int main(int argc, char **argv) {
    if (argc != 3 && argc != 4) {
        fputs("usage: heapstep-manual OUTPUT TEMPLATE [MARKDOWN]\n", stderr);
        return 2;
    }
    Text template = {0};
    Text markdown = {0};
    Text out = {0};
    Text problem = {0};
    bool is_written =
        read_file(argv[2], &template, &problem) &&
        (argc == 3 || read_file(argv[3], &markdown, &problem)) &&
        template_fill(text_string(&template), text_string(&markdown), &out, &problem) &&
        atomic_file_write(argv[1], text_string(&out), out.length, &problem);
    if (!is_written) {
        fprintf(stderr, "cannot write %s: %s\n", argv[1], text_string(&problem));
    }
    text_free(&template);
    text_free(&markdown);
    text_free(&out);
    text_free(&problem);
    return !is_written;
}
