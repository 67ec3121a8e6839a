/* Presses Tab in real shells, which must all complete a line in the same way. */
#include "cli/program.h"
#include "support/alloc.h"
#include "terminal/terminal.h"

/* Typed in a folder that holds "my file.heap" and "sub/inner.heap". */
static const struct {
    const char *typed, *words;
} CASES[] = {
    {"compar\t", "compare"},
    {"anat\t", "anatomy"},
    {"run sql\t", "run,sqlite"},
    {"-p best wor\t", "-p,best,worksheet"},
    {"--step 3 run --summ\t", "--step,3,run,--summary"},
    {"run --ascii anat\t", "run,--ascii,anatomy"},
    {"run --ans\t", "run,--ans"},
    {"worksheet --ans\t", "worksheet,--answers"},
    {"run compa\t", "run,compaction"},
    {"run edges anat\t", "run,edges,anat"},
    {"compare edges anat\t", "compare,edges,anatomy"},
    {"-- dou\t", "--,double-free"},
    {"-- --he\t", "--,--he"},
    {"help ex\t", "help,export"},
    {"gen saw\t", "gen,sawtooth"},
    {"compare --gen pla\t", "compare,--gen,plateau"},
    {"duel first edg\t", "duel,first,edge"},
    {"duel --from anat\t", "duel,--from,anatomy"},
    {"-l bud\t", "-l,buddy"},
    {"--policy first,be\t", "--policy,first,best"},
    {"--policy=first,be\t", "--policy=first,best"},
    {"--policy=first anat\t", "--policy=first,anatomy"},
    {"--order size,si\t", "--order,size,size-down"},
    {"--lane csapp/b\t", "--lane,csapp/best"},
    {"--lane tags/first/coalesce=none ru\t", "--lane,tags/first/coalesce=none,run"},
    {"--theme l\t", "--theme,light"},
    {"export --view h\t", "export,--view,history"},
    {"-r g\t", "-r,grow"},
    {"--step m\t", "--step,m"},
    {"my\t", "my file.heap"},
    {"run my\\ f\t", "run,my file.heap"},
    {"export -o sub/i\t", "export,-o,sub/inner.heap"},
};

/* `start` sets a prompt of "ready>", and defines a heapstep that prints its words. */
static void try_cases(const char *start) {
    Text script = {0};
    text_addf(&script,
              "HOME=$(mktemp -d) && cd && mkdir sub && touch 'my file.heap' sub/inner.heap || exit;"
              "export SHARE=\"$0\"; %s; cd / && rm -r \"$HOME\"",
              start);
    Terminal *terminal = terminal_start((Launch){
        .program = "/bin/sh", .arguments = {"-c", script.bytes, HEAPSTEP_SHARE}, .rows = 200});
    terminal_wait_for(terminal, "ready>");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text line = {0};
        text_addf(&line, "heapstep %s\r", CASES[i].typed);
        terminal_type(terminal, line.bytes);
        text_clear(&line);
        text_addf(&line, "<%s,>", CASES[i].words);
        terminal_wait_for(terminal, line.bytes);
        text_free(&line);
    }
    terminal_type(terminal, "exit\r");
    assert_int_equal(terminal_wait_for_exit(terminal), 0);
    assert_false(terminal_shows(terminal, "_heapstep"));
    terminal_close(terminal);
    text_free(&script);
}

#define PRINT_WORDS "heapstep() { echo \"<$(printf %s, \"$@\")>\"; }; PS1=\"ready> \""

static void bash_completes(void **state) {
    (void)state;
    try_cases("echo '. \"$SHARE/heapstep\"; " PRINT_WORDS "' > .bashrc; bash -i");
}

static void zsh_completes(void **state) {
    (void)state;
    skip_unless("command -v zsh", "zsh is not installed");
    try_cases("echo 'fpath=($SHARE $fpath); autoload compinit; compinit -u -D; " PRINT_WORDS
              "' > .zshrc; zsh -d -i");
}

static void fish_completes(void **state) {
    (void)state;
    skip_unless("command -v fish", "fish is not installed");
    /* Without that folder, fish starts to read every manual page in the background. */
    try_cases(
        "mkdir -p .local/share/fish/generated_completions;"
        "fish -i -C 'source $SHARE/heapstep.fish; function fish_prompt; echo \"ready> \"; end;"
        "function heapstep; echo \"<\"(printf %s, $argv)\">\"; end'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bash_completes),
        cmocka_unit_test(zsh_completes),
        cmocka_unit_test(fish_completes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
