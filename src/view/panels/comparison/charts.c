/* A bar chart for each figure in which the lanes differ. */
#include "support/bounds.h"
#include "support/unicode.h"
#include "view/cells/lettering.h"
#include "view/panels/comparison/board.h"
#include "view/scoreboard.h"

enum { NARROWEST_CHART = 36, MOST_CHARTS_ACROSS = 3, CHART_GAP = 3, FIGURE_COLUMNS = 14 };

/* In the order in which they get room. */
static const Criterion CHARTED[] = {BY_FAILED,   BY_REGION,      BY_MEAN_FRAGMENTATION, BY_VISITED,
                                    BY_OVERHEAD, BY_UTILIZATION, BY_PEAK_FRAGMENTATION};

/* 0 when all lanes tie, and there is nothing to see. */
static double longest_bar(const ComparisonBoard *board, Criterion criterion) {
    double longest = 0;
    bool all_tie = true;
    for (size_t place = 0; place < board->ranking.count; place++) {
        double value = board->ranking.items[place]->values[criterion];
        all_tie &= value == board->ranking.items[0]->values[criterion];
        longest = value > longest ? value : longest;
    }
    return all_tie ? 0 : longest;
}

static void draw_figure(Area row, const ComparisonBoard *board, const Standing *standing,
                        Criterion criterion) {
    Style style = scoreboard_style(standing, criterion);
    double share = standing->values[criterion] / longest_bar(board, criterion);
    int room = row.width - min_int(FIGURE_COLUMNS, row.width / 2);
    int length = max_int((int)(share * room + 0.5), share > 0);
    area_fill(take_left(&row, length), style == ROLE_TEXT ? ROLE_ACCENT : style,
              standing_compares_by(standing, criterion) ? U'━' : U'┄');
    Text figure = {0};
    text_add(&figure, length ? " " : "");
    scoreboard_add_figure(&board->standings, standing, criterion, &figure);
    put(&row, style, text_string(&figure));
    text_free(&figure);
}

static const char *name_at(const ComparisonBoard *board, size_t place) {
    size_t row = SCOREBOARD_HEADING_ROWS + place;
    return text_string(&board->sheet.cells.items[row * (size_t)board->sheet.columns].text);
}

static int name_columns(const ComparisonBoard *board) {
    int widest = 0;
    for (size_t place = 0; place < board->ranking.count; place++) {
        widest = max_int(widest, string_width(name_at(board, place)));
    }
    return widest + 1;
}

static void draw_chart(Area area, const ComparisonBoard *board, Criterion criterion) {
    const CriterionInfo *info = criterion_info(criterion);
    Area title = take_top(&area, 1);
    put(&title, ROLE_TEXT | BOLD, info->title);
    put(&title, ROLE_QUIET, info->more_is_better ? ", more is better" : "");
    for (size_t place = 0; place < board->ranking.count; place++) {
        Area row = take_top(&area, 1);
        put_column(&row, name_columns(board), ROLE_QUIET, name_at(board, place));
        draw_figure(row, board, board->ranking.items[place], criterion);
    }
}

void put_charts(Area *area, const ComparisonBoard *board) {
    int narrowest = max_int(NARROWEST_CHART, name_columns(board) + 2 * FIGURE_COLUMNS);
    int across = clamp_int(area->width / narrowest, 1, MOST_CHARTS_ACROSS);
    int width = (area->width + CHART_GAP) / across;
    int height = (int)board->ranking.count + 2;
    Area row = {0};
    for (size_t i = 0, drawn = 0; i < COUNT_OF(CHARTED); i++) {
        if (longest_bar(board, CHARTED[i]) == 0) {
            continue;
        }
        if (drawn++ % (size_t)across == 0) {
            if (area->height < height) {
                return;
            }
            row = take_top(area, height);
            take_top(&row, 1);
        }
        draw_chart(take_left(&row, width - CHART_GAP), board, CHARTED[i]);
        take_left(&row, CHART_GAP);
    }
}
