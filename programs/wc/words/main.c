/* The number of words in standard input. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>

int main(void) {
  long words = 0;
  bool inside = false;
  for (int next; (next = getchar()) != EOF;) {
    bool was_inside = inside;
    inside = !isspace(next);
    words += inside && !was_inside;
  }
  printf("%ld\n", words);
  return 0;
}
