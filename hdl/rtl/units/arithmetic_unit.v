// All the arithmetic that is not left to the host, for any core. machines/units/operations.ts lists the operations.
//
// Holds:  the three units, and which of them was started last.
// Timing: `operation` and the operands are taken in the cycle of `start`. `done` is high for one cycle, the operation's
//         latency later, and the next `start` may come in that cycle. The results then hold until the next `start`.
//
// An Int has 64 bits, a Float is the Double of the same value, and a Bool is 0 or 1. Every NaN that comes out is `NAN.
// Only the four operations on double words read `c` and give `high`.
//
// Each unit computes inside its clocked block, under the stage that needs the value, so that an idle one costs a
// simulation next to nothing.
`include "units.vh"

module arithmetic_unit (
    input clock,
    input reset,
    input start,
    input [`OPERATION] operation,
    input [`OPERAND] a,
    input [`OPERAND] b,
    input [`OPERAND] c,
    output done,
    output [`OPERAND] result,
    output [`OPERAND] high
);
  wire [`UNIT_OF_OPERATION] unit = operation[`UNIT_OF_OPERATION];
  reg [`UNIT_OF_OPERATION] started;
  always @(posedge clock) if (start) started <= unit;

  wire logic_done, integer_done, floating_done;
  wire [`OPERAND] logic_result, logic_high, integer_result, integer_high, floating_result;

  logic_unit logics (
      .clock(clock), .reset(reset), .start(start && unit == `UNIT_LOGIC), .operation(operation), .a(a), .b(b), .c(c),
      .done(logic_done), .result(logic_result), .high(logic_high)
  );
  integer_unit integers (
      .clock(clock), .reset(reset), .start(start && unit == `UNIT_INTEGER), .operation(operation), .a(a), .b(b), .c(c),
      .done(integer_done), .result(integer_result), .high(integer_high)
  );
  floating_unit floats (
      .clock(clock), .reset(reset), .start(start && unit == `UNIT_FLOATING), .operation(operation), .a(a), .b(b),
      .done(floating_done), .result(floating_result)
  );

  assign done = logic_done || integer_done || floating_done;
  assign result = started == `UNIT_LOGIC ? logic_result : started == `UNIT_INTEGER ? integer_result : floating_result;
  assign high = started == `UNIT_LOGIC ? logic_high : integer_high;
endmodule
