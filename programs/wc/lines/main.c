/* The number of lines in standard input. As for Haskell's `lines`, the last need not end in a newline. */
#include <stdio.h>

int main(void) {
  long newlines = 0;
  int last = '\n';
  for (int next; (next = getchar()) != EOF; last = next) newlines += next == '\n';
  printf("%ld\n", newlines + (last != '\n'));
  return 0;
}
