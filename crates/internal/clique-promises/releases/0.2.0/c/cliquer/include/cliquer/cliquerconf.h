/* What a program may define before it includes cliquer.h. */
#ifndef CLIQUER_CONF_H
#define CLIQUER_CONF_H

#include <stdio.h>
#include <stdlib.h>

#ifndef INLINE
#ifdef __GNUC__
#define INLINE __inline__
#else
#define INLINE inline
#endif
#endif

#ifndef UNUSED_FUNCTION
#ifdef __GNUC__
#define UNUSED_FUNCTION __attribute__((unused))
#else
#define UNUSED_FUNCTION
#endif
#endif

/* Ends the program unless `condition` holds. */
#ifndef ASSERT
#define ASSERT(condition)                                                                  \
    do {                                                                                   \
        if (!(condition)) {                                                                \
            fprintf(stderr, "%s:%d: `%s` does not hold\n", __FILE__, __LINE__, #condition); \
            abort();                                                                       \
        }                                                                                  \
    } while (0)
#endif

#endif
