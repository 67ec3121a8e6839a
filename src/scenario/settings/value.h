/* A setting's value as it is being read. */
#pragma once

#include "scenario/diagnostic.h"

#include <stdbool.h>

typedef struct {
    const char *text;
    Diagnostic *diagnostic; /* where its fault goes */
} SettingValue;

/* Places the fault that has just been described. A value is no file, so it gets no line. */
static inline bool fail_at(SettingValue setting, const char *at) {
    diagnostic_point(setting.diagnostic, setting.text, at);
    setting.diagnostic->line = 0;
    return false;
}
