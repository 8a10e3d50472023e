/* The sizes that packages look up in GHC's header of this name. */
#define WORD_SIZE_IN_BITS 64
#define SIZEOF_HSINT 8
#define SIZEOF_HSWORD 8
#define SIZEOF_HSCHAR 4
#define SIZEOF_HSDOUBLE 8
#define SIZEOF_HSFLOAT 4
