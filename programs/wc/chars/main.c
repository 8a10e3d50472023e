/* The number of characters in standard input. */
#include <stdio.h>

int main(void) {
  long characters = 0;
  while (getchar() != EOF) characters++;
  printf("%ld\n", characters);
  return 0;
}
