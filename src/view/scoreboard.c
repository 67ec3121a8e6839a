#include "view/scoreboard.h"

#include "scenario/settings/spec.h"

#include <stdlib.h>

typedef struct {
    const char *full[SCOREBOARD_HEADING_ROWS], *brief[SCOREBOARD_HEADING_ROWS];
} Heading;

static const Heading HEADINGS[CRITERION_COUNT] = {
    [BY_FAILED] = {{"", "failed"}, {"", "failed"}},
    [BY_FIRST_FAILURE] = {{"first", "failure"}, {"first", "fail"}},
    [BY_UTILIZATION] = {{"", "utilization"}, {"", "util."}},
    [BY_REGION] = {{"region", "bytes"}, {"region", "bytes"}},
    [BY_MEAN_FRAGMENTATION] = {{"mean", "frag."}, {"mean", "frag."}},
    [BY_PEAK_FRAGMENTATION] = {{"peak", "frag."}, {"peak", "frag."}},
    [BY_OVERHEAD] = {{"overhead", "bytes"}, {"over-", "head"}},
    [BY_VISITED] = {{"blocks", "visited"}, {"blocks", "visited"}},
};

void scoreboard_add_mean(Criterion criterion, double mean, Text *out) {
    if (criterion == BY_FAILED) {
        uint64_t hundredths = (uint64_t)(mean * 100 + 0.5);
        text_addf(out, "%s.%02d", grouped(hundredths / 100).text, (int)(hundredths % 100));
    } else if (mean > 0 && mean < 10) {
        text_addf(out, "%.1f", mean);
    } else {
        text_add(out, grouped((uint64_t)(mean + 0.5)).text);
    }
}

static void add_value(StandingsKind kind, Criterion criterion, double value, Text *out) {
    if (criterion_info(criterion)->is_share) {
        int tenths = value > 1 ? (int)(value * 1000 + 0.5) : per_mille(value); /* a margin can be */
        text_addf(out, "%d.%d%%", tenths / 10, tenths % 10);
    } else if (kind == OF_MEANS) {
        scoreboard_add_mean(criterion, value, out);
    } else if (criterion == BY_FIRST_FAILURE && value == 0) {
        text_add(out, "none");
    } else {
        text_add(out, grouped((uint64_t)value).text);
    }
}

void scoreboard_add_figure(const Standings *standings, const Standing *standing,
                           Criterion criterion, Text *out) {
    bool compares = standing_compares_by(standing, criterion);
    const char *mark = standing->is_best[criterion] ? "*" : " ";
    text_add(out, compares ? "" : "(");
    add_value(standings->kind, criterion, standing->values[criterion], out);
    text_add(out, compares ? mark : ")");
}

Style scoreboard_style(const Standing *standing, Criterion criterion) {
    if (standing->is_best[criterion]) {
        return ROLE_GOOD | BOLD;
    }
    if (criterion == BY_FAILED && standing->score.failed) {
        return ROLE_BAD;
    }
    return standing_compares_by(standing, criterion) ? ROLE_TEXT : ROLE_QUIET;
}

static void add_headings(Sheet *sheet, const Standings *standings, bool is_brief) {
    for (int row = 0; row < SCOREBOARD_HEADING_ROWS; row++) {
        sheet_add(sheet, ROLE_QUIET, row ? "lane" : "");
        for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
            const Heading *heading = &HEADINGS[criterion];
            if (standings_have(standings, criterion)) {
                const char *words = is_brief ? heading->brief[row] : heading->full[row];
                text_add(sheet_add(sheet, ROLE_QUIET, words), " ");
            }
        }
    }
    sheet->columns = (int)sheet->cells.count / SCOREBOARD_HEADING_ROWS;
}

static void add_figures(Sheet *sheet, const Standings *standings, const Standing *standing) {
    standings_add_name(standings, standing, sheet_add(sheet, ROLE_TEXT | BOLD, ""));
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        if (standings_have(standings, criterion)) {
            Text *cell = sheet_add(sheet, scoreboard_style(standing, criterion), "");
            scoreboard_add_figure(standings, standing, criterion, cell);
        }
    }
}

static void add_margins(Sheet *sheet, const Standings *standings, const Standing *standing) {
    sheet_add(sheet, ROLE_TEXT, "");
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        if (standings_have(standings, criterion)) {
            Text *cell = sheet_add(sheet, ROLE_QUIET, "±");
            add_value(OF_MEANS, criterion, standing->margins[criterion], cell);
            text_add(cell, " ");
        }
    }
}

static Sheet sheet_of(const Standings *standings, bool is_brief) {
    Sheet sheet = {0};
    add_headings(&sheet, standings, is_brief);
    Ranking ranking = standings_ranking(standings);
    for (size_t place = 0; place < ranking.count; place++) {
        add_figures(&sheet, standings, ranking.items[place]);
        if (standings->has_margins) {
            add_margins(&sheet, standings, ranking.items[place]);
        }
    }
    free(ranking.items);
    return sheet;
}

Sheet scoreboard_sheet(const Standings *standings, int width) {
    Sheet full = sheet_of(standings, false);
    if (sheet_width(&full) <= width) {
        return full;
    }
    sheet_free(&full);
    return sheet_of(standings, true);
}

void scoreboard_add_setting(const Standings *standings, Text *out) {
    const Standing *leader = standings_leader(standings);
    if (!leader) {
        text_add(out, "no lane has figures");
        return;
    }
    const Score *score = &leader->score;
    Text common = {0};
    spec_add(standings->common, &common);
    text_addf(out, "%s step%s%s%s%s", grouped(score->steps).text, plural(score->steps),
              standings->has_margins ? " each" : "", common.length ? ", " : "",
              text_string(&common));
    text_free(&common);
    if (standings->kind != OF_TOTALS) {
        text_add(out, score->grows ? ", growing region" : ", fixed region");
    }
}

void scoreboard_add_absences(const Standings *standings, Text *out) {
    for (size_t i = 0; i < standings->lanes.count; i++) {
        const Standing *standing = &standings->lanes.items[i];
        if (!standing_ran(standing)) {
            text_add(out, out->length ? "\n! " : "! ");
            standings_add_name(standings, standing, out);
            text_addf(out, " %s: %s", standings->kind == OF_TOTALS ? "has no total" : "cannot run",
                      text_string(&standing->problem));
        }
    }
}

void scoreboard_note_signs(const Standings *standings, Signs *signs) {
    for (size_t i = 0; i < standings->lanes.count; i++) {
        const Standing *standing = &standings->lanes.items[i];
        signs->has_brackets |= standing_ran(standing) && !standing->is_comparable;
        for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
            signs->has_best |= standing->is_best[criterion];
        }
    }
}

void scoreboard_add_legend(Signs signs, Text *out) {
    text_add(out, "Ranked by fewest failures, then smallest region.");
    text_add(out, signs.has_best ? " * best in its column." : "");
    if (signs.has_brackets) {
        text_add(
            out,
            "\n( ) not comparable: it failed requests that another lane served, so held less.");
    }
}
