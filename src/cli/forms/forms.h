/* The forms of run's output, a file each. */
#pragma once

#include "cli/job.h"
#include "cli/printing/output.h"

/* Each runs the job's lanes to the end of step `last`, and stops early if the output fails. */
typedef void Form(const Job *job, Step last, Output *output);

/* For people. */
Form print_story, print_summary;
/* JSON Lines. */
Form print_json, print_json_with_blocks, print_json_summaries;
Form print_dump;
