{-# LANGUAGE CPP #-}
#include "sizes.h"
#define SQUARE(x) ((x) * (x))
#define LONG 1 + \
  2
/* A comment of C's kind. */
#if defined(BASE) && __GLASGOW_HASKELL__ >= 800 && MIN_VERSION_base(4,9,0)
value = SQUARE(BASE - 90)
#elif 1
value = not Haskell at all (
#else
#error unreachable
#endif
main = print (value + included + LONG + __LINE__ + length "BASE")
