#include "docs/pages.h"

#include "testing.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

Text page_read(const char *name) {
    Text path = {0};
    Text page = {0};
    text_addf(&path, "%s/%s", HEAPSTEP_SOURCE, name);
    FILE *file = fopen(path.bytes, "r");
    assert_non_null(file);
    char buffer[4096];
    for (size_t length; (length = fread(buffer, 1, sizeof buffer, file));) {
        text_add_bytes(&page, buffer, length);
    }
    fclose(file);
    text_free(&path);
    return page;
}

void for_each_page(void (*visit)(const char *name, const char *page, void *context),
                   void *context) {
    glob_t found;
    assert_int_equal(glob(HEAPSTEP_SOURCE "/docs/*.md", 0, NULL, &found), 0);
    for (size_t i = 0; i <= found.gl_pathc; i++) {
        const char *name = i ? found.gl_pathv[i - 1] + sizeof HEAPSTEP_SOURCE : "README.md";
        Text page = page_read(name);
        visit(name, page.bytes, context);
        text_free(&page);
    }
    globfree(&found);
}

bool page_next(const char **cursor, const char *opening, const char *closing, Text *found) {
    const char *start = strstr(*cursor, opening);
    const char *end = start ? strstr(start + strlen(opening), closing) : NULL;
    if (!end) {
        return false;
    }
    start += strlen(opening);
    text_clear(found);
    text_add_bytes(found, start, (size_t)(end - start));
    *cursor = end + strlen(closing);
    return true;
}
