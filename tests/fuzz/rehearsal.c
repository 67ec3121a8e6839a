/* Stands in for libFuzzer under any compiler: runs a target on the files named, and then on seeded
 * mutants of them. */
#include "fuzz/target.h"
#include "support/alloc.h"
#include "support/random.h"
#include "support/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_MUTATIONS = 3, LONGEST_PIECE = 24 };

static Text read_seed(const char *path) {
    Text seed = {0};
    char bytes[4096];
    FILE *file = fopen(path, "rb");
    for (size_t length; file && (length = fread(bytes, 1, sizeof bytes, file)) > 0;) {
        text_add_bytes(&seed, bytes, length);
    }
    if (!file || fclose(file) != 0 || !seed.length) {
        fprintf(stderr, "%s: cannot be read, or is empty\n", path);
        exit(EXIT_FAILURE);
    }
    return seed;
}

/* From a copy of the exact size, so that a sanitizer sees any read past the end. */
static void try_input(const Text *input) {
    uint8_t *bytes = must_allocate(input->length, 1);
    memcpy(bytes, input->bytes, input->length);
    LLVMFuzzerTestOneInput(bytes, input->length);
    free(bytes);
}

static uint32_t piece_length(Random *random, size_t room) {
    return random_between(random, 0, room < LONGEST_PIECE ? (uint32_t)room : LONGEST_PIECE);
}

/* Replaces a byte with any other, or a piece with a piece of `donor`. */
static void mutate(Text *input, const Text *donor, Random *random) {
    uint32_t at = random_below(random, (uint32_t)input->length);
    if (input->length && random_below(random, 2)) {
        input->bytes[at] = (char)random_next(random);
        return;
    }
    uint32_t resume = at + piece_length(random, input->length - at);
    uint32_t from = random_below(random, (uint32_t)donor->length);
    Text mutant = {0};
    text_add_bytes(&mutant, input->bytes, at);
    text_add_bytes(&mutant, donor->bytes + from, piece_length(random, donor->length - from));
    text_add_bytes(&mutant, input->bytes + resume, input->length - resume);
    text_free(input);
    *input = mutant;
}

static void try_mutant(const Text *seeds, uint32_t count, Random random) {
    const Text *seed = &seeds[random_below(&random, count)];
    Text input = {0};
    text_add_bytes(&input, seed->bytes, seed->length);
    for (uint32_t left = random_between(&random, 1, MOST_MUTATIONS); left > 0; left--) {
        mutate(&input, &seeds[random_below(&random, count)], &random);
    }
    try_input(&input);
    text_free(&input);
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fprintf(stderr, "usage: %s SEED_FILE...\n", argv[0]);
        return EXIT_FAILURE;
    }
    uint32_t count = (uint32_t)argc - 1;
    Text *seeds = must_allocate(count, sizeof *seeds);
    for (uint32_t i = 0; i < count; i++) {
        seeds[i] = read_seed(argv[i + 1]);
        try_input(&seeds[i]);
    }
    for (int round = 0; round < REHEARSALS; round++) {
        try_mutant(seeds, count, (Random){(uint64_t)round});
    }
    for (uint32_t i = 0; i < count; i++) {
        text_free(&seeds[i]);
    }
    free(seeds);
    return EXIT_SUCCESS;
}
