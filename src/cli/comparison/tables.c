/* A comparison, for people. */
#include "cli/comparison/report.h"
#include "cli/printing/prose.h"
#include "scenario/load.h"
#include "view/scoreboard.h"

#include <inttypes.h>
#include <stdlib.h>

/* With more lanes, only the best is set against the others. */
enum { MOST_LANES_PAIRED = 8 };

/* Frees the sheet. */
static void print_sheet(Sheet *sheet, Output *output) {
    Grid grid = grid_new(output->width, sheet_height(sheet, output->width));
    Area area = grid_area(&grid);
    put_sheet(&area, sheet);
    for (int y = 0; y < grid.height && output_drain(output); y++) {
        prose_row(output, &grid, y);
    }
    grid_free(&grid);
    sheet_free(sheet);
}

/* Frees the text. */
static void print_paragraph(Text *text, Style style, Output *output) {
    if (text->length) {
        prose_wrap(output, 0, 0, style, text->bytes);
    }
    text_free(text);
}

static void print_standings(const char *name, const Standings *standings, Signs *signs,
                            Output *output) {
    Text setting = {0};
    text_add(&setting, ": ");
    scoreboard_add_setting(standings, &setting);
    prose_put(output, ROLE_ACCENT | BOLD, name);
    prose_put(output, ROLE_TEXT, setting.bytes);
    prose_end_line(output);
    text_free(&setting);
    if (standings_leader(standings)) {
        Sheet sheet = scoreboard_sheet(standings, output->width);
        print_sheet(&sheet, output);
    }
    Text absences = {0};
    scoreboard_add_absences(standings, &absences);
    print_paragraph(&absences, ROLE_WARNING, output);
    prose_end_line(output);
    scoreboard_note_signs(standings, signs);
}

void print_survey(const Survey *survey, Output *output) {
    Signs signs = {0};
    for (size_t i = 0; i < survey->count; i++) {
        print_standings(scenario_origin(survey->names[i]), &survey->runs[i], &signs, output);
    }
    Text words = {0};
    if (survey->totals.lanes.count) {
        text_addf(&words, "Total of %zu scenarios", survey->count);
        print_standings(words.bytes, &survey->totals, &signs, output);
        text_clear(&words);
    }
    scoreboard_add_legend(signs, &words);
    if (survey->has_own_policies) {
        text_add(&words, "\nA scenario's own policies are kept; --policy all compares every one.");
    }
    print_paragraph(&words, ROLE_QUIET, output);
}

/* What tells the lanes apart: failures, unless a growing region kept them all from failing. */
static Criterion deciding_criterion(const Ranking *ranking) {
    const Score *last = &ranking->items[ranking->count - 1]->score;
    return last->grows && last->failed == 0 ? BY_REGION : BY_FAILED;
}

static size_t lane_of(const Tournament *tournament, const Standing *standing) {
    return (size_t)(standing - tournament->means.lanes.items);
}

static void add_headings(Sheet *sheet, const char *const *headings, size_t count) {
    sheet->columns = (int)count;
    for (size_t i = 0; i < count; i++) {
        sheet_add(sheet, ROLE_QUIET, headings[i]);
    }
}

static void add_signed(Criterion criterion, double mean, Text *out) {
    if (mean != 0) {
        text_add(out, mean < 0 ? "-" : "+");
    }
    scoreboard_add_mean(criterion, mean < 0 ? -mean : mean, out);
}

static void add_difference(Sheet *sheet, const Series *differences, Criterion criterion) {
    double mean = series_mean(differences);
    double margin = series_margin(differences);
    add_signed(criterion, mean, sheet_add(sheet, ROLE_TEXT, ""));
    Text *interval = sheet_add(sheet, ROLE_TEXT, "");
    if (differences->count < 2) {
        text_add(interval, "none");
        sheet_add(sheet, ROLE_QUIET, "unclear");
        return;
    }
    add_signed(criterion, mean - margin, interval);
    text_add(interval, " to ");
    add_signed(criterion, mean + margin, interval);
    if (series_differs_from_zero(differences)) {
        sheet_add(sheet, ROLE_GOOD | BOLD, mean < 0 ? "better" : "worse");
    } else {
        sheet_add(sheet, ROLE_QUIET, mean == 0 && margin == 0 ? "tied" : "unclear");
    }
}

static void add_match(Sheet *sheet, const Tournament *tournament, const Standing *own,
                      const Standing *rival, Criterion criterion) {
    Match match =
        tournament_match(tournament, lane_of(tournament, own), lane_of(tournament, rival));
    Text *names = sheet_add(sheet, ROLE_TEXT | BOLD, "");
    standings_add_name(&tournament->means, own, names);
    text_add(names, " vs ");
    standings_add_name(&tournament->means, rival, names);
    sheet_add(sheet, ROLE_TEXT, grouped(match.wins).text);
    sheet_add(sheet, ROLE_TEXT, grouped(match.ties).text);
    sheet_add(sheet, ROLE_TEXT, grouped(match.losses).text);
    add_difference(sheet, criterion == BY_FAILED ? &match.failed : &match.region, criterion);
}

static void print_matches(const Tournament *tournament, const Ranking *ranking, Output *output) {
    Criterion criterion = deciding_criterion(ranking);
    const char *const headings[] = {
        "lanes",        "wins",   "ties", "losses", criterion == BY_FAILED ? "failed" : "region",
        "95% interval", "verdict"};
    Sheet sheet = {0};
    add_headings(&sheet, headings, COUNT_OF(headings));
    bool shows_all = ranking->count <= MOST_LANES_PAIRED;
    for (size_t own = 0; own < (shows_all ? ranking->count : 1); own++) {
        for (size_t rival = own + 1; rival < ranking->count; rival++) {
            add_match(&sheet, tournament, ranking->items[own], ranking->items[rival], criterion);
        }
    }
    prose_end_line(output);
    prose_heading(output, "Head to head, with the mean difference on the same seed");
    print_sheet(&sheet, output);
    if (!shows_all) {
        prose_wrap(output, 0, 0, ROLE_QUIET, "--csv and --json have the other pairs too.");
    }
}

static void add_defeat(Sheet *sheet, const Tournament *tournament, const Standing *own) {
    const Standings *means = &tournament->means;
    const Defeat *defeat = &tournament->entrants[lane_of(tournament, own)].worst;
    standings_add_name(means, own, sheet_add(sheet, ROLE_TEXT | BOLD, ""));
    if (!defeat->happened) {
        sheet_add(sheet, ROLE_QUIET, "none");
        sheet_add(sheet, ROLE_TEXT, "");
        sheet_add(sheet, ROLE_TEXT, "");
        return;
    }
    text_addf(sheet_add(sheet, ROLE_TEXT, ""), "%" PRIu64, defeat->seed);
    standings_add_name(means, &means->lanes.items[defeat->winner], sheet_add(sheet, ROLE_TEXT, ""));
    uint64_t failed = (uint64_t)defeat->more_failed;
    Text *margin = sheet_add(sheet, ROLE_TEXT, "");
    if (failed) {
        text_addf(margin, "%s failure%s", grouped(failed).text, plural(failed));
    } else {
        text_addf(margin, "%s B", grouped((uint64_t)defeat->more_region).text);
    }
}

/* NULL when all lanes tied at every seed. */
static const Standing *best_that_lost(const Tournament *tournament, const Ranking *ranking) {
    for (size_t place = 0; place < ranking->count; place++) {
        if (tournament->entrants[lane_of(tournament, ranking->items[place])].worst.happened) {
            return ranking->items[place];
        }
    }
    return NULL;
}

/* It is never wrapped, so that it can be copied. */
static void print_replay_command(const Contest *contest, size_t lane, Output *output) {
    text_add(&output->pending, "\nTo watch one:\n  ");
    tournament_add_replay_command(&contest->tournament, contest->options, lane, &output->pending);
    prose_end_line(output);
}

static void print_defeats(const Tournament *tournament, const Ranking *ranking, Output *output) {
    static const char *const HEADINGS[] = {"lane", "seed", "lost to", "by"};
    Sheet sheet = {0};
    add_headings(&sheet, HEADINGS, COUNT_OF(HEADINGS));
    for (size_t place = 0; place < ranking->count; place++) {
        add_defeat(&sheet, tournament, ranking->items[place]);
    }
    prose_end_line(output);
    prose_heading(output, "Worst defeats");
    print_sheet(&sheet, output);
}

static void print_means(const Tournament *tournament, Output *output) {
    const Recipe *recipe = &tournament->recipe;
    Signs signs = {0};
    Text words = {0};
    text_addf(&words, "%s, seed%s %" PRIu64, recipe->workload->name, plural(tournament->seeds),
              recipe->seed);
    if (tournament->seeds > 1) {
        text_addf(&words, " to %" PRIu64, recipe->seed + tournament->seeds - 1);
    }
    print_standings(words.bytes, &tournament->means, &signs, output);
    text_clear(&words);
    if (tournament->means.has_margins) {
        text_add(&words, "Means over the seeds; ± is half the width of the 95% interval.\n");
    }
    scoreboard_add_legend(signs, &words);
    print_paragraph(&words, ROLE_QUIET, output);
}

void print_contest(const Contest *contest, Output *output) {
    const Tournament *tournament = &contest->tournament;
    Ranking ranking = standings_ranking(&tournament->means);
    print_means(tournament, output);
    if (ranking.count > 1) {
        print_matches(tournament, &ranking, output);
    }
    const Standing *loser = best_that_lost(tournament, &ranking);
    if (loser) {
        print_defeats(tournament, &ranking, output);
        print_replay_command(contest, lane_of(tournament, loser), output);
    }
    free(ranking.items);
}
