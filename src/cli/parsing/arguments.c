#include "cli/parsing/arguments.h"

#include "cli/complain.h"
#include "cli/parsing/slips.h"

#include <getopt.h>
#include <stdlib.h>

/* What getopt_long returns besides letters. A long option gives FIRST_LONG plus its index. */
enum { OPERAND = 1, FIRST_LONG = 256 };

/* The table of options, as getopt_long wants it. */
typedef struct {
    struct option *long_options;
    Text letters;
} Syntax;

typedef struct {
    Invocation *invocation;
    const char *given[GROUP_COUNT]; /* the name of an option of each group, if one was given */
} Parser;

static Syntax syntax_new(void) {
    Syntax syntax = {must_allocate((size_t)option_count() + 1, sizeof(struct option)), {0}};
    /* '-' hands over operands in order, even under POSIXLY_CORRECT; ':' leaves messages to us. */
    text_add(&syntax.letters, "-:");
    for (int i = 0; i < option_count(); i++) {
        Option option = option_at(i);
        syntax.long_options[i] = (struct option){
            option.name, option.value ? required_argument : no_argument, NULL, FIRST_LONG + i};
        if (option.letter) {
            text_addf(&syntax.letters, "%c%s", option.letter, option.value ? ":" : "");
        }
    }
    return syntax;
}

static void syntax_free(Syntax *syntax) {
    free(syntax->long_options);
    text_free(&syntax->letters);
}

/* One with no name when the code is no option's. */
static Option option_coded(int code) {
    for (int i = 0; code && i < option_count(); i++) {
        if (code == FIRST_LONG + i || code == option_at(i).letter) {
            return option_at(i);
        }
    }
    return (Option){0};
}

static bool take_option(Parser *parser, Option option, const char *value) {
    Diagnostic why_not = {0};
    parser->given[option.group] = option.name;
    if (option_apply(option, value, &parser->invocation->options, &why_not)) {
        return true;
    }
    complain("--%s '%s': %s", option.name, value, text_string(&why_not.message));
    advise_of_hint(&why_not);
    diagnostic_free(&why_not);
    return false;
}

static void take_operand(Invocation *invocation, const char *word) {
    bool is_first = invocation->command == &SCREEN_COMMAND && invocation->operands.count == 0;
    if (is_first && command_named(word)) {
        invocation->command = command_named(word);
    } else {
        LIST_PUSH(invocation->operands, word);
    }
}

/* `word` is the argument that getopt_long was reading when it returned `code`. */
static bool take_argument(Parser *parser, int code, const char *word) {
    if (code == OPERAND) {
        take_operand(parser->invocation, optarg);
        return true;
    }
    if (code != ':' && code != '?') {
        return take_option(parser, option_coded(code), optarg);
    }
    Option misused = option_coded(optopt);
    if (!misused.name) {
        complain_of_unknown_option(word);
    } else if (code == ':') {
        complain("--%s needs a value: --%s %s", misused.name, misused.name, misused.value);
    } else {
        complain("--%s takes no value", misused.name);
    }
    return false;
}

static bool take_arguments(Parser *parser, int argc, char **argv) {
    Syntax syntax = syntax_new();
    bool understood = true;
    while (understood && optind < argc) {
        const char *word = argv[optind];
        int code = getopt_long(argc, argv, text_string(&syntax.letters), syntax.long_options, NULL);
        if (code == -1) {
            break;
        }
        understood = take_argument(parser, code, word);
    }
    /* What follows "--" is never a command, so that a file can have any name. */
    for (int i = optind; understood && i < argc; i++) {
        LIST_PUSH(parser->invocation->operands, argv[i]);
    }
    syntax_free(&syntax);
    return understood;
}

static bool options_suit_command(const Parser *parser) {
    const Command *command = parser->invocation->command;
    for (OptionGroup group = 0; group < GROUP_COUNT; group++) {
        if (parser->given[group] && !(command->groups & GROUP_BIT(group))) {
            complain("'%s' does not take --%s", command->name ? command->name : "heapstep",
                     parser->given[group]);
            if (group == GROUP_FILE && command->name) {
                advise("to keep what it prints, end the command with: > FILE");
            }
            return false;
        }
    }
    return true;
}

static bool operands_suit_command(const Invocation *invocation) {
    const Command *command = invocation->command;
    if (command->needs_scenario && invocation->operands.count == 0) {
        complain("%s needs a scenario", command->name);
        advise_of_scenarios();
        return false;
    }
    if (invocation->operands.count > command->most_operands) {
        const char *surplus = invocation->operands.items[command->most_operands];
        complain("unexpected argument '%s'", surplus);
        advise_of_surplus(invocation, surplus);
        return false;
    }
    return true;
}

bool arguments_parse(int argc, char **argv, Invocation *invocation) {
    *invocation = (Invocation){.command = &SCREEN_COMMAND};
    Parser parser = {.invocation = invocation};
    bool understood = take_arguments(&parser, argc, argv);
    if (understood && !invocation->options.help && !invocation->options.version) {
        understood = options_suit_command(&parser) && operands_suit_command(invocation);
    }
    if (!understood) {
        refer_to_help(invocation->command);
    }
    return understood;
}

void invocation_free(Invocation *invocation) {
    settings_free(&invocation->options.settings);
    free(invocation->operands.items);
}
