#include "replay/score.h"

#include "support/random.h"

static uint64_t digest_with(uint64_t digest, uint64_t value) {
    Random mixer = {digest ^ value};
    return random_next(&mixer);
}

static uint64_t overhead_of(const Figures *figures) {
    return figures->side + figures->padding + figures->metadata;
}

static void raise_to(double *peak, double value) {
    *peak = value > *peak ? value : *peak;
}

Score score_start(const Runner *runner) {
    Figures figures = figures_of(runner);
    return (Score){
        .grows = heap_grows(&runner->heap),
        .region = figures.region,
        .overhead = overhead_of(&figures),
    };
}

void score_consider(Score *score, const Runner *runner) {
    Figures figures = figures_of(runner);
    const Tally *tally = &figures.tally;
    if (tally->failed > score->failed) {
        score->failures = digest_with(score->failures, tally->step);
    }
    if (tally->peak_live > score->peak_live) {
        score->overhead = overhead_of(&figures);
    }
    OpKind kind = (OpKind)scenario_op(runner->ledger->scenario, tally->step)->kind;
    if (op_kind_requests(kind) || kind == OP_FREE) {
        double fragmentation = figures_fragmentation(&figures);
        score->samples++;
        score->fragmentation_sum += fragmentation;
        raise_to(&score->peak_fragmentation, fragmentation);
    }
    score->steps = tally->step;
    score->failed = tally->failed;
    score->first_failure = tally->first_failure;
    score->visited = tally->visited;
    score->peak_live = tally->peak_live;
    score->region = figures.region;
}

void score_add(Score *total, const Score *score) {
    total->steps += score->steps;
    total->failed += score->failed;
    total->visited += score->visited;
    total->failures = digest_with(total->failures, score->failures);
    total->grows |= score->grows;
    total->region += score->region;
    total->peak_live += score->peak_live;
    total->overhead += score->overhead;
    total->samples += score->samples;
    total->fragmentation_sum += score->fragmentation_sum;
    raise_to(&total->peak_fragmentation, score->peak_fragmentation);
}
