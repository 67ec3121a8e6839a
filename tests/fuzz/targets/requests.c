#include "fuzz/reader.h"

const int REHEARSALS = 1500;

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    return fuzz_reader(&REQUESTS_FORMAT, bytes, length);
}
