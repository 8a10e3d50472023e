// Clocks the Verilated `large` testbench for driver.ts. It knows the core's pins, and nothing of what they mean.
//
// All three streams are of 32-bit words. Standard input has commands: an operation and three operands. Standard output
// has messages: a kind, a length and that many words. Descriptor 3 has the answers to host calls.
#include <poll.h>
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "Vlarge_testbench.h"
#include "verilated.h"

namespace {

// In the order of OPERATIONS and MESSAGES in driver.ts.
enum Operation : uint32_t { RESET, WRITE, START, STEP, FINISH, PEEK };
enum Message : uint32_t { REPLY, CALL };

constexpr int ANSWERS = 3;
constexpr uint32_t CALL_WORDS = 5, ANSWER_WORDS = 3;

// How often a long run passes on its output, and looks whether anyone is still waiting for it.
constexpr uint64_t CYCLES_BETWEEN_LOOKS = 1 << 19;

// A step that has not ended by now never will.
constexpr uint64_t LONGEST_STEP = uint64_t{1} << 32;

class Input {
 public:
  explicit Input(int descriptor) : descriptor(descriptor) {}

  // Ends the process when the other end has gone.
  uint32_t word() {
    uint32_t word;
    for (size_t byte = 0; byte < sizeof word; byte++) {
      if (at == end) {
        fflush(stdout);
        at = 0;
        end = read(descriptor, buffer, sizeof buffer);
        if (end <= 0) _exit(EXIT_SUCCESS);
      }
      reinterpret_cast<char*>(&word)[byte] = buffer[at++];
    }
    return word;
  }

 private:
  const int descriptor;
  char buffer[1 << 16];
  ssize_t at = 0, end = 0;
};

void send(uint32_t word) { fwrite(&word, sizeof word, 1, stdout); }

void open(Message kind, uint32_t length) {
  send(kind);
  send(length);
}

bool isAbandoned() {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, 0) > 0 && (input.revents & POLLHUP);
}

class Driver {
 public:
  explicit Driver(VerilatedContext* context) : bench(context) {
    bench.clk = bench.write = bench.start = bench.target = 0;
    bench.peek = bench.peek_place = bench.peek_address = 0;
    reset();
  }

  void obey() {
    const uint32_t operation = commands.word(), first = commands.word(), second = commands.word();
    const uint32_t count = commands.word();
    switch (operation) {
      case RESET:
        return reset();
      case WRITE:
        bench.target = first;
        for (uint32_t k = 0; k < count; k++) {
          bench.address = second + k;
          bench.data = commands.word();
          pulse(bench.write);
        }
        return;
      case START:
        pulse(bench.start);
        return tick();
      case STEP: {
        const bool hasEnded = step();
        open(REPLY, 1);
        return send(hasEnded);
      }
      case FINISH:
        while (bench.running) run();
        open(REPLY, 2);
        send(static_cast<uint32_t>(bench.edges));
        return send(static_cast<uint32_t>(bench.edges >> 32));
      case PEEK:
        open(REPLY, count);
        for (uint32_t k = 0; k < count; k++) send(peek(first, second + k));
    }
  }

 private:
  Vlarge_testbench bench;
  Input commands{STDIN_FILENO}, answers{ANSWERS};
  uint64_t cycles = 0;

  void tick() {
    bench.clk = 0;
    bench.eval();
    bench.clk = 1;
    bench.eval();
  }

  void pulse(CData& pin) {
    pin = 1;
    tick();
    pin = 0;
  }

  // The blocks of the core go idle one after another.
  void reset() {
    bench.reset = 1;
    for (int k = 0; k < 4; k++) tick();
    bench.reset = 0;
  }

  // One cycle of a run. The answer to a posted call, whose first word has its top bit set, is all zeros.
  void run() {
    tick();
    if (bench.called) {
      open(CALL, CALL_WORDS);
      for (uint32_t k = 0; k < CALL_WORDS; k++) send(bench.call[k]);
      for (uint32_t k = 0; k < ANSWER_WORDS; k++) bench.answer[k] = bench.call[0] >> 31 ? 0 : answers.word();
    }
    if (++cycles % CYCLES_BETWEEN_LOOKS != 0) return;
    fflush(stdout);
    if (isAbandoned()) _exit(EXIT_FAILURE);
  }

  // Says whether a step ended. It stops two cycles into the next, when all its writes have landed and none of that one's.
  bool step() {
    for (uint64_t left = LONGEST_STEP; bench.running && !bench.retired && left > 0; left--) run();
    if (!bench.retired) return false;
    run();
    run();
    return true;
  }

  uint32_t peek(uint32_t place, uint32_t address) {
    bench.peek_place = place;
    bench.peek_address = address;
    bench.peek = 1;
    bench.eval();
    bench.peek = 0;
    bench.eval();
    return bench.peek_data;
  }
};

}  // namespace

int main() {
  // Registers and memories start as noise, the same each time, so that no result can rest on their being zero.
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(2007);
  const auto driver = std::make_unique<Driver>(&context);
  for (;;) driver->obey();
}
