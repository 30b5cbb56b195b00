/* The types that sets and graphs are made of. The library is compiled for these. */
#ifndef CLIQUER_MISC_H
#define CLIQUER_MISC_H

#include <limits.h>

#include "cliquerconf.h"

/* A macro, so that it can follow nauty's typedef of the same name. */
#ifndef boolean
#define boolean int
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

typedef unsigned long setelement;
#if ULONG_MAX > 0xffffffffUL
#define ELEMENTSIZE 64
#else
#define ELEMENTSIZE 32
#endif

#endif
