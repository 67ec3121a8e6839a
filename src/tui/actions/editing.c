#include "tui/actions/actions.h"

void ask_for_statement(App *app, int direction) {
    (void)app, (void)direction;
}

void undo_typing(App *app, int direction) {
    (void)app, (void)direction;
}

void restore_original(App *app, int direction) {
    (void)app, (void)direction;
}

void ask_to_save(App *app, int direction) {
    (void)app, (void)direction;
}

void reload(App *app, int direction) {
    (void)app, (void)direction;
}
