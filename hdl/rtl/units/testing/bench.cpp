// Runs operations on arithmetic_unit, each started in the cycle in which the last is done, or after a pause.
//
// Reads records of four 64-bit words: the operation, a, b and c. Writes records of three: result, high and the latency.
// The inputs carry noise in every cycle but that of `start`, and the registers begin as noise.
#include <cstdint>
#include <cstdio>
#include <random>

#include "Varithmetic_unit.h"

constexpr uint64_t LONGEST = 255;

int main() {
  Verilated::randReset(2);
  Verilated::randSeed(1);
  Varithmetic_unit unit;
  std::mt19937_64 noise(1);
  const auto tick = [&] {
    unit.clock = 0;
    unit.eval();
    unit.clock = 1;
    unit.eval();
    unit.start = 0;
    unit.operation = noise() & 127;
    unit.a = noise();
    unit.b = noise();
    unit.c = noise();
    unit.eval();
  };
  unit.reset = 1;
  tick();
  unit.reset = 0;

  for (uint64_t in[4]; fread(in, sizeof in, 1, stdin) == 1;) {
    unit.start = 1;
    unit.operation = in[0];
    unit.a = in[1];
    unit.b = in[2];
    unit.c = in[3];
    uint64_t latency = 0;
    do tick();
    while (++latency < LONGEST && !unit.done);
    const uint64_t out[3] = {unit.result, unit.high, latency};
    while (noise() % 4 == 0) {
      tick();
      if (unit.done || unit.result != out[0] || unit.high != out[1]) {
        fprintf(stderr, "the outputs did not hold after operation %d\n", int(in[0]));
        return 1;
      }
    }
    fwrite(out, sizeof out, 1, stdout);
  }
}
