#include "scenario/names.h"

#include <inttypes.h>
#include <stdlib.h>

/* Members are mostly numbered from near 0 with few gaps. Those are found in an array, which is
 * several times faster than hashing once there are more than the cache holds. */
enum { DENSE_HEAD_START = 64, DENSE_SLOTS_PER_MEMBER = 4, FIRST_SLOT_COUNT = 64 };

typedef struct {
    char *text;
    LIST_OF(NameId) dense; /* by index */
    size_t member_count;
    NameForm member_form;
} Stem;

/* The hash is kept, since following a name to its text costs three cache misses. */
typedef struct {
    NameId name;
    uint32_t hash;
} Slot;

struct NameTable {
    LIST_OF(NameParts) names; /* by NameId */
    LIST_OF(Stem) stems;
    Slot *slots; /* plain names and scattered members, by hash; at most half full */
    size_t slot_count, slots_used;
    bool has_numbered;
};

/* A plain name is known by `word`, and a member by `parts`. */
typedef struct {
    NameParts parts;
    Slice word;
} Key;

NameTable *names_new(void) {
    NameTable *table = must_allocate(1, sizeof *table);
    table->slot_count = FIRST_SLOT_COUNT;
    table->slots = must_allocate(table->slot_count, sizeof *table->slots);
    LIST_PUSH(table->stems, (Stem){.text = must_copy("", 0)});
    LIST_PUSH(table->names, (NameParts){0});
    return table;
}

NameTable *names_copy(const NameTable *table) {
    NameTable *copy = must_duplicate(table, 1, sizeof *table);
    copy->slots = must_duplicate(table->slots, table->slot_count, sizeof *table->slots);
    LIST_UNSHARE(copy->names);
    LIST_UNSHARE(copy->stems);
    for (size_t i = 0; i < copy->stems.count; i++) {
        Stem *stem = &copy->stems.items[i];
        stem->text = must_copy_string(stem->text);
        LIST_UNSHARE(stem->dense);
    }
    return copy;
}

void names_free(NameTable *table) {
    for (size_t i = 0; i < table->stems.count; i++) {
        free(table->stems.items[i].text);
        free(table->stems.items[i].dense.items);
    }
    free(table->stems.items);
    free(table->names.items);
    free(table->slots);
    free(table);
}

static uint64_t stir(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 32;
}

static uint64_t hash_of(Key key) {
    if (key.parts.form != NAME_PLAIN) {
        return stir(stir(0, key.parts.index), key.parts.stem);
    }
    uint64_t hash = 0;
    for (const char *letter = key.word.start; letter < key.word.end; letter++) {
        hash = stir(hash, (unsigned char)*letter);
    }
    return hash;
}

static bool matches(const NameTable *table, NameId name, Key key) {
    NameParts parts = table->names.items[name];
    if (parts.form != key.parts.form) {
        return false;
    }
    if (parts.form != NAME_PLAIN) {
        return parts.stem == key.parts.stem && parts.index == key.parts.index;
    }
    const char *text = names_stem(table, name);
    size_t length = slice_length(key.word);
    return strncmp(text, key.word.start, length) == 0 && text[length] == '\0';
}

/* The slot that holds the key, or the empty one where it belongs. */
static Slot *slot_for(NameTable *table, Key key) {
    uint32_t hash = (uint32_t)hash_of(key);
    size_t mask = table->slot_count - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
        Slot *slot = &table->slots[at];
        if (!slot->name || (slot->hash == hash && matches(table, slot->name, key))) {
            slot->hash = hash;
            return slot;
        }
    }
}

static void double_slots(NameTable *table) {
    Slot *old = table->slots;
    size_t old_count = table->slot_count;
    table->slot_count *= 2;
    table->slots = must_allocate(table->slot_count, sizeof *table->slots);
    for (size_t i = 0; i < old_count; i++) {
        size_t at = old[i].hash;
        while (old[i].name && table->slots[at & (table->slot_count - 1)].name) {
            at++;
        }
        if (old[i].name) {
            table->slots[at & (table->slot_count - 1)] = old[i];
        }
    }
    free(old);
}

static NameId add_name(NameTable *table, NameParts parts) {
    LIST_PUSH(table->names, parts);
    return names_last(table);
}

static NameId add_hashed(NameTable *table, Slot *slot, NameParts parts) {
    NameId name = add_name(table, parts);
    slot->name = name;
    if (++table->slots_used > table->slot_count / 2) {
        double_slots(table);
    }
    return name;
}

static NameId plain_name(NameTable *table, Slice word) {
    Key key = {{.stem = (uint32_t)table->stems.count, .form = NAME_PLAIN}, word};
    Slot *slot = slot_for(table, key);
    if (slot->name) {
        return slot->name;
    }
    LIST_PUSH(table->stems, (Stem){.text = slice_copy(word)});
    return add_hashed(table, slot, key.parts);
}

/* The numbered member that is shown as this word, or NO_NAME. */
static NameId numbered_name(NameTable *table, Slice word) {
    const char *digits = word.end;
    while (digits > word.start && is_digit(digits[-1])) {
        digits--;
    }
    NameId plain = slot_for(table, (Key){.word = {word.start, digits}})->name;
    if (digits == word.end || (*digits == '0' && digits + 1 < word.end) ||
        table->stems.items[names_parts(table, plain).stem].member_form != NAME_NUMBERED) {
        return NO_NAME;
    }
    uint64_t index = 0;
    for (; digits < word.end; digits++) {
        unsigned digit = (unsigned)(*digits - '0');
        if (index > (UINT64_MAX - digit) / 10) {
            return NO_NAME;
        }
        index = index * 10 + digit;
    }
    return names_member(table, plain, NAME_NUMBERED, index);
}

NameId names_plain(NameTable *table, Slice word) {
    NameId numbered = table->has_numbered ? numbered_name(table, word) : NO_NAME;
    return numbered ? numbered : plain_name(table, word);
}

/* The stem of p17[2] is "p17", not that of the name p17. */
static uint32_t stem_for_members(NameTable *table, NameId name) {
    if (names_parts(table, name).form == NAME_NUMBERED) {
        Text word = {0};
        text_addf(&word, "%s%" PRIu64, names_stem(table, name), names_parts(table, name).index);
        name = plain_name(table, slice_of(word.bytes));
        text_free(&word);
    }
    return names_parts(table, name).stem;
}

NameId names_member(NameTable *table, NameId plain, NameForm form, uint64_t index) {
    uint32_t stem_number = stem_for_members(table, plain);
    Stem *stem = &table->stems.items[stem_number];
    if (stem->member_count == 0) {
        stem->member_form = form;
        table->has_numbered |= form == NAME_NUMBERED;
    }
    Key key = {{index, stem_number, stem->member_form}, slice_of("")};
    if (index < stem->dense.count && stem->dense.items[index]) {
        return stem->dense.items[index];
    }
    Slot *slot = slot_for(table, key);
    if (slot->name) {
        return slot->name;
    }
    if (index > DENSE_HEAD_START + DENSE_SLOTS_PER_MEMBER * stem->member_count++) {
        return add_hashed(table, slot, key.parts);
    }
    while (stem->dense.count <= index) {
        LIST_PUSH(stem->dense, NO_NAME);
    }
    stem->dense.items[index] = add_name(table, key.parts);
    return stem->dense.items[index];
}

NameId names_last(const NameTable *table) {
    return (NameId)table->names.count - 1;
}

NameParts names_parts(const NameTable *table, NameId name) {
    return table->names.items[name];
}

const char *names_stem(const NameTable *table, NameId name) {
    return table->stems.items[table->names.items[name].stem].text;
}
