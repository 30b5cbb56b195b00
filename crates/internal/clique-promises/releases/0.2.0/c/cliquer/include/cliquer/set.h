/* Subsets of 0..size-1. Value i is bit i % ELEMENTSIZE of s[i / ELEMENTSIZE]; s[-1] is the size. */
#ifndef CLIQUER_SET_H
#define CLIQUER_SET_H

#include <string.h>

#include "misc.h"

typedef setelement *set_t;

#define CLIQUER_FUNCTION UNUSED_FUNCTION static INLINE
#define CLIQUER_WORD(s, i) ((s)[(i) / ELEMENTSIZE])
#define CLIQUER_BIT(i) ((setelement)1 << ((i) % ELEMENTSIZE))

#define SET_MAX_SIZE(s) ((s)[-1])
#define SET_ARRAY_LENGTH(s) ((SET_MAX_SIZE(s) + ELEMENTSIZE - 1) / ELEMENTSIZE)

/* These three need i < SET_MAX_SIZE(s). */
#define SET_ADD_ELEMENT(s, i) (CLIQUER_WORD(s, i) |= CLIQUER_BIT(i))
#define SET_DEL_ELEMENT(s, i) (CLIQUER_WORD(s, i) &= ~CLIQUER_BIT(i))
#define SET_CONTAINS_FAST(s, i) ((CLIQUER_WORD(s, i) & CLIQUER_BIT(i)) != 0)

#define SET_CONTAINS(s, i) ((setelement)(i) < SET_MAX_SIZE(s) && SET_CONTAINS_FAST(s, i))

/* An empty set, for set_free. `size` is positive. */
CLIQUER_FUNCTION set_t set_new(int size) {
    setelement *block;
    ASSERT(size > 0);
    block = (setelement *)calloc((size_t)size / ELEMENTSIZE + 2, sizeof *block);
    ASSERT(block != NULL);
    *block = (setelement)size;
    return block + 1;
}

CLIQUER_FUNCTION void set_free(set_t s) {
    ASSERT(s != NULL);
    free(s - 1);
}

CLIQUER_FUNCTION void set_empty(set_t s) {
    memset(s, 0, SET_ARRAY_LENGTH(s) * sizeof *s);
}

/* The number of members. */
CLIQUER_FUNCTION int set_size(set_t s) {
    int members = 0;
    setelement at, word;
    for (at = 0; at < SET_ARRAY_LENGTH(s); at++)
        for (word = s[at]; word != 0; word &= word - 1) members++;
    return members;
}

/* The least member above n, or -1. Start from -1 to visit them all. */
CLIQUER_FUNCTION int set_return_next(set_t s, int n) {
    setelement value = n < 0 ? 0 : (setelement)n + 1;
    while (value < SET_MAX_SIZE(s)) {
        setelement rest = CLIQUER_WORD(s, value) >> value % ELEMENTSIZE;
        if (rest & 1) return (int)value;
        value += rest != 0 ? 1 : ELEMENTSIZE - value % ELEMENTSIZE;
    }
    return -1;
}

/* Replaces s by a set of this size, with those of its members that fit. */
CLIQUER_FUNCTION set_t set_resize(set_t s, int size) {
    set_t resized = set_new(size);
    set_t shorter = SET_MAX_SIZE(s) < SET_MAX_SIZE(resized) ? s : resized;
    memcpy(resized, s, SET_ARRAY_LENGTH(shorter) * sizeof *s);
    CLIQUER_WORD(resized, size) &= CLIQUER_BIT(size) - 1;
    set_free(s);
    return resized;
}

/* An empty set of at least this size: s itself, unless it is NULL or too small. */
CLIQUER_FUNCTION set_t cliquer_set_reuse(set_t s, setelement size) {
    if (s != NULL && SET_MAX_SIZE(s) >= size) {
        set_empty(s);
        return s;
    }
    if (s != NULL) set_free(s);
    return set_new((int)size);
}

/* Write dest = set_copy(dest, src), since a dest that is NULL or too small is replaced. */
CLIQUER_FUNCTION set_t set_copy(set_t dest, set_t src) {
    if (dest == src) return dest;
    dest = cliquer_set_reuse(dest, SET_MAX_SIZE(src));
    return (set_t)memcpy(dest, src, SET_ARRAY_LENGTH(src) * sizeof *src);
}

CLIQUER_FUNCTION set_t set_duplicate(set_t s) {
    return set_copy(NULL, s);
}

/* In these two, res is neither a nor b, and is replaced as in set_copy. */
CLIQUER_FUNCTION set_t set_union(set_t res, set_t a, set_t b) {
    set_t shorter = SET_MAX_SIZE(a) < SET_MAX_SIZE(b) ? a : b;
    setelement at;
    res = set_copy(res, shorter == a ? b : a);
    for (at = 0; at < SET_ARRAY_LENGTH(shorter); at++) res[at] |= shorter[at];
    return res;
}

CLIQUER_FUNCTION set_t set_intersection(set_t res, set_t a, set_t b) {
    set_t shorter = SET_MAX_SIZE(a) < SET_MAX_SIZE(b) ? a : b;
    setelement at;
    res = cliquer_set_reuse(res, SET_MAX_SIZE(shorter == a ? b : a));
    for (at = 0; at < SET_ARRAY_LENGTH(shorter); at++) res[at] = a[at] & b[at];
    return res;
}

/* Prints the number of members, the size and the members to stdout. */
CLIQUER_FUNCTION void set_print(set_t s) {
    int member = -1;
    printf("%d of %lu:", set_size(s), SET_MAX_SIZE(s));
    while ((member = set_return_next(s, member)) >= 0) printf(" %d", member);
    putchar('\n');
}

#endif
