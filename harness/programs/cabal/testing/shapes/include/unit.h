#define UNIT (2 * SCALE)
