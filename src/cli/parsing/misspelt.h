#pragma once

/* For an argument that starts with a dash and is no option: says so, and what it may have meant. */
void complain_of_unknown_option(const char *word);
