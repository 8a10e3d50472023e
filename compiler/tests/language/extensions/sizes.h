#define BASE 100
included = BASE + 1
