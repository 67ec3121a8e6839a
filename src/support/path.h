/* The parts of a file's name, and whether two names lead to one file. */
#pragma once

#include <stdbool.h>

/* What follows the last '/'. */
const char *path_base(const char *path);
/* The base name's last '.' and what follows it, or else the empty string at the path's end. */
const char *path_ending(const char *path);

/* Through any links. False when either is NULL or missing. */
bool is_same_file(const char *path, const char *other_path);
