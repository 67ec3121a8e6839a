/* A heap that runs a scenario forward, one step at a time, and owns the memory for it. */
#pragma once

#include "heap/index/index.h"
#include "replay/ledger.h"

/* Up to this region size, payloads are filled and copied, and stale bytes are kept exactly. A
 * larger heap costs memory only for its blocks. */
enum { DATA_KEPT_UP_TO = 1 << 20 };

/* Results and figures are the same either way, and come sooner without the bytes. */
typedef enum { KEEP_BYTES, KEEP_NO_BYTES } Keeping;

/* What write(p, N) fills with. */
enum { WRITTEN_BYTE = 'W' };

/* Totals over the steps so far. */
typedef struct {
    Step step;
    Step failed, invalid, first_failure;
    uint32_t live, peak_live;
    uint64_t visited;
} Tally;

typedef struct {
    Heap heap;
    Index index;
    Ledger *ledger;
    Tally tally;
    uint32_t reserved; /* region bytes that the storage has room for */
} Runner;

typedef enum {
    MISUSE_NONE,
    MISUSE_FREED,  /* the name's block is gone */
    MISUSE_OFFSET, /* the pointer is not one that was handed out */
    MISUSE_NULL,   /* a write through NULL */
    MISUSE_BOUNDS  /* a write outside the bytes that were asked for, if only into padding */
} Misuse;

/* What one step did. */
typedef struct {
    Outcome outcome;
    Misuse misuse;
    Step argument;   /* the block that the pointer argument names; 0 for NULL */
    int64_t pointer; /* that pointer as an address, offset included; it may be out of the region */
    bool is_valid;   /* the answer of a check */
    uint32_t moved;  /* the bytes that a compaction moved */
} Report;

/* Adds why these rules cannot run in this region, if they cannot. */
bool runner_can_start(Rules rules, Region region, Text *problem);
/* The ledger must outlive the runner. */
Runner *runner_new(Ledger *ledger, Rules rules, Region region, Keeping keeping);
void runner_free(Runner *runner);

/* Runs the step after `tally.step`. */
Report runner_step(Runner *runner);
void runner_run_to(Runner *runner, Step last);

/* For those who edit the heap directly: room for a region of `size`. */
void runner_reserve_region(Runner *runner, uint32_t size);

/* The bytes asked for by the step that returned a block. */
static inline uint32_t runner_request(const Runner *runner, Step origin) {
    return runner->ledger->records[origin].request;
}
