#pragma once

/* The program's exit status. A request that does not fit is a result, not a failure. */
typedef enum { STATUS_OK = 0, STATUS_FAILED = 1, STATUS_BAD_INPUT = 2 } Status;
