// The operations that take one cycle: sums, comparisons, bitwise logic, shifts, and the sign of a Double.
//
// Holds:  one adder, one shifter, and the results.
// Timing: the results are there in the cycle after `start`.
`include "units.vh"
`include "double.vh"

module logic_unit (
    input clock,
    input reset,
    input start,
    input [`OPERATION] operation,
    input [`OPERAND] a,
    input [`OPERAND] b,
    input [`OPERAND] c,
    output reg done,
    output reg [`OPERAND] result,
    output reg [`OPERAND] high
);
  function [`OPERAND] reversed(input [`OPERAND] word);
    integer i;
    for (i = 0; i < 64; i = i + 1) reversed[i] = word[63-i];
  endfunction

  // A shift to the left is a shift of the reversed word to the right.
  function [`OPERAND] shifted(input [`OPERAND] word, input [5:0] places, input left, input fill);
    reg unused_fill;
    begin
      shifted = word;
      if (left) shifted = reversed(word);
      {unused_fill, shifted} = $signed({fill, shifted}) >>> places;
      if (left) shifted = reversed(shifted);
    end
  endfunction

  // Gives {less, equal, greater}, of which a NaN is none. `below` compares the two as unsigned words.
  function [2:0] order_of_doubles(input [`OPERAND] x, input [`OPERAND] y, input below);
    if (`IS_NAN(x) || `IS_NAN(y)) order_of_doubles = 3'b000;
    else if (x == y || `IS_ZERO(x) && `IS_ZERO(y)) order_of_doubles = 3'b010;
    else order_of_doubles = below ^ (x[`DOUBLE_SIGN] || y[`DOUBLE_SIGN]) ? 3'b100 : 3'b001;
  endfunction

  function [`OPERAND] bool(input truth);
    bool = {63'd0, truth};
  endfunction

  task compute;
    reg subtracting, carry, overflow, less, sign;
    reg [`OPERAND] addend, sum;
    reg [2:0] order;
    begin
      subtracting = operation != `OPERATION_INT_ADD && operation != `OPERATION_INT_ADD_OVERFLOWS &&
          operation != `OPERATION_ADD_CARRY;
      addend = subtracting ? ~b : b;
      sum = a + addend + bool(subtracting);
      // For a difference, this is the borrow.
      carry = (a[63] == addend[63] ? a[63] : !sum[63]) ^ subtracting;
      overflow = a[63] == addend[63] && sum[63] != a[63];
      less = sum[63] ^ overflow;
      order = order_of_doubles(a, b, carry);
      sign = operation == `OPERATION_DOUBLE_NEGATE ? !a[`DOUBLE_SIGN] :
          operation != `OPERATION_DOUBLE_ABS && a[`DOUBLE_SIGN];

      high <= carry ? c + 1 : c;
      case (operation)
        `OPERATION_INT_EQ: result <= bool(a == b);
        `OPERATION_INT_NE: result <= bool(a != b);
        `OPERATION_INT_LT: result <= bool(less);
        `OPERATION_INT_LE: result <= bool(less || a == b);
        `OPERATION_INT_GT: result <= bool(!less && a != b);
        `OPERATION_INT_GE: result <= bool(!less);
        `OPERATION_WORD_LT: result <= bool(carry);
        `OPERATION_WORD_LE: result <= bool(carry || a == b);
        `OPERATION_INT_ADD_OVERFLOWS, `OPERATION_INT_SUB_OVERFLOWS: result <= bool(overflow);
        `OPERATION_INT_AND: result <= a & b;
        `OPERATION_INT_OR: result <= a | b;
        `OPERATION_INT_XOR: result <= a ^ b;
        `OPERATION_INT_SHIFT_LEFT, `OPERATION_INT_SHIFT_RIGHT, `OPERATION_WORD_SHIFT_RIGHT:
          result <= shifted(
              a, b[5:0], operation == `OPERATION_INT_SHIFT_LEFT, operation == `OPERATION_INT_SHIFT_RIGHT && a[63]
          );
        `OPERATION_DOUBLE_EQ: result <= bool(order[1]);
        `OPERATION_DOUBLE_NE: result <= bool(!order[1]);
        `OPERATION_DOUBLE_LT: result <= bool(order[2]);
        `OPERATION_DOUBLE_LE: result <= bool(|order[2:1]);
        `OPERATION_DOUBLE_GT: result <= bool(order[0]);
        `OPERATION_DOUBLE_GE: result <= bool(|order[1:0]);
        `OPERATION_DOUBLE_NEGATE, `OPERATION_DOUBLE_ABS, `OPERATION_DOUBLE_TO_BITS, `OPERATION_DOUBLE_FROM_BITS:
          result <= `IS_NAN(a) ? `NAN : {sign, a[`DOUBLE_MAGNITUDE]};
        default: result <= sum;
      endcase
    end
  endtask

  always @(posedge clock) begin
    done <= start && !reset;
    if (start) compute;
  end
endmodule
