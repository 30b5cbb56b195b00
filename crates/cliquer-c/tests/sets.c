/* Appendix A of the manual. */
#include "check.h"

static set_t multiples(int step, int size) {
    set_t s = set_new(size);
    for (int i = 0; i < size; i += step) SET_ADD_ELEMENT(s, i);
    return s;
}

static void check_one(int size) {
    set_t s = multiples(3, size), copy = set_duplicate(s);
    ASSERT((int)SET_MAX_SIZE(s) == size && set_size(s) == (size + 2) / 3);
    ASSERT((int)SET_ARRAY_LENGTH(s) == 1 + (size - 1) / ELEMENTSIZE);
    for (int i = 0; i < size + 200; i++) {
        int next = i + 3 - i % 3;
        ASSERT(SET_CONTAINS(s, i) == (i < size && i % 3 == 0));
        ASSERT(set_return_next(s, i) == (next < size ? next : -1));
    }
    SET_DEL_ELEMENT(s, 0);
    ASSERT(!SET_CONTAINS_FAST(s, 0) && SET_CONTAINS_FAST(copy, 0));
    set_empty(copy);
    ASSERT(holds(copy, ""));
    set_free(copy);
    set_free(s);
}

static void check_two(int first, int second) {
    set_t a = multiples(2, first), b = multiples(3, second);
    set_t both = set_intersection(NULL, a, b), either = set_union(multiples(1, 70), a, b);
    set_t copy = set_copy(multiples(1, second), a), resized = set_resize(multiples(1, first), second);
    for (int i = 0; i < 300; i++) {
        ASSERT(SET_CONTAINS(both, i) == (SET_CONTAINS(a, i) && SET_CONTAINS(b, i)));
        ASSERT(SET_CONTAINS(either, i) == (SET_CONTAINS(a, i) || SET_CONTAINS(b, i)));
        ASSERT(SET_CONTAINS(copy, i) == SET_CONTAINS(a, i));
    }
    ASSERT((int)SET_MAX_SIZE(both) == (first > second ? first : second));
    ASSERT(set_size(resized) == (first < second ? first : second));
    set_t all[] = {a, b, both, either, copy, resized};
    for (int i = 0; i < 6; i++) set_free(all[i]);
}

int main(void) {
    const int sizes[] = {1, 63, 64, 65, 128, 200};
    for (int i = 0; i < 6; i++) {
        check_one(sizes[i]);
        for (int j = 0; j < 6; j++) check_two(sizes[i], sizes[j]);
    }
    set_t s = multiples(4, 10);
    set_print(s);
    set_free(s);
}
