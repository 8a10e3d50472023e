// Multiplication, division and the counting of bits, on 64-bit integers.
//
// Holds:  a double word {high, result}, the second operand, a multiplier and two steps of a restoring divider.
// Timing: `start` takes the operands, or for a signed operation their magnitudes. Then, a cycle each:
//           COUNT     counts bits
//           MULTIPLY  makes the double word a * b + c
//           DIVIDE    32 times: shifts two bits of the quotient into `result`, and leaves the remainder in `high`
//           FINISH    picks the answer from the double word and gives it its sign, where that is needed
`include "units.vh"

module integer_unit (
    input clock,
    input reset,
    input start,
    input [`OPERATION] operation,
    input [`OPERAND] a,
    input [`OPERAND] b,
    input [`OPERAND] c,
    output done,
    output reg [`OPERAND] result,
    output reg [`OPERAND] high
);
  localparam IDLE = 3'd0, COUNT = 3'd1, MULTIPLY = 3'd2, DIVIDE = 3'd3, FINISH = 3'd4, DONE = 3'd5;

  reg [2:0] stage;
  reg [`OPERATION] doing;
  reg [`DIVISION_STEP] steps;
  reg [`OPERAND] second;
  reg a_negative, b_negative;

  assign done = stage == DONE;

  function [`OPERAND] negated_if(input negative, input [`OPERAND] word);
    negated_if = (word ^ {64{negative}}) + {63'd0, negative};
  endfunction

  task take_operands;
    reg is_signed;
    begin
      case (operation)
        `OPERATION_INT_MUL_OVERFLOWS, `OPERATION_INT_QUOT, `OPERATION_INT_REM, `OPERATION_INT_DIV, `OPERATION_INT_MOD:
          is_signed = 1;
        default: is_signed = 0;
      endcase
      doing <= operation;
      steps <= `INT_STEPS;
      a_negative <= is_signed && a[63];
      b_negative <= is_signed && b[63];
      result <= negated_if(is_signed && a[63], a);
      second <= negated_if(is_signed && b[63], b);
      high <= operation == `OPERATION_MULTIPLY_ADD || operation == `OPERATION_DIVIDE_WIDE ? c : 0;
      case (operation)
        `OPERATION_INT_POP_COUNT, `OPERATION_INT_LEADING_ZEROS, `OPERATION_INT_TRAILING_ZEROS: stage <= COUNT;
        `OPERATION_INT_MUL, `OPERATION_MULTIPLY_ADD, `OPERATION_INT_MUL_OVERFLOWS, `OPERATION_WORD_MUL_HIGH:
          stage <= MULTIPLY;
        default: stage <= DIVIDE;
      endcase
    end
  endtask

  // Leading or trailing zeros are first turned into the only ones of a word.
  task count;
    reg [`OPERAND] ones;
    reg [6:0] total;
    integer i;
    begin
      ones = result;
      if (doing == `OPERATION_INT_TRAILING_ZEROS) ones = ~result & (result - 1);
      if (doing == `OPERATION_INT_LEADING_ZEROS) begin
        for (i = 1; i < 64; i = 2 * i) ones = ones | ones >> i;
        ones = ~ones;
      end
      total = 0;
      for (i = 0; i < 64; i = i + 1) total = total + {6'd0, ones[i]};
      result <= {57'd0, total};
    end
  endtask

  task divide;
    reg [`OPERAND] remainder, quotient, difference;
    reg top, borrow;
    begin
      {remainder, quotient} = {high, result};
      repeat (2) begin
        top = remainder[63];
        remainder = {remainder[62:0], quotient[63]};
        {borrow, difference} = {1'b0, remainder} - {1'b0, second};
        quotient = {quotient[62:0], top || !borrow};
        if (quotient[0]) remainder = difference;
      end
      {high, result} <= {remainder, quotient};
    end
  endtask

  // Dividing by zero leaves the dividend as the remainder, and the quotient is then taken to be zero.
  task finish;
    reg negative, rounds_down, negate, borrow;
    reg [`OPERAND] magnitude;
    begin
      negative = a_negative != b_negative;
      // Whether `div` and `mod` differ from `quot` and `rem`.
      rounds_down = negative && high != 0 && second != 0;
      borrow = 0;
      case (doing)
        `OPERATION_INT_QUOT, `OPERATION_WORD_QUOT, `OPERATION_INT_DIV: begin
          {negate, magnitude} = {negative, second == 0 ? 64'd0 : result};
          borrow = doing == `OPERATION_INT_DIV && rounds_down;
        end
        default:
          if (doing == `OPERATION_INT_MOD && rounds_down) {negate, magnitude} = {b_negative, second - high};
          else {negate, magnitude} = {a_negative, high};
      endcase
      if (doing == `OPERATION_INT_MUL_OVERFLOWS)
        result <= {63'd0, high != 0 || result[63] && (!negative || result[62:0] != 0)};
      else result <= (magnitude ^ {64{negate}}) + {63'd0, negate && !borrow};
    end
  endtask

  always @(posedge clock) begin
    if (start) take_operands;
    else
      case (stage)
        COUNT: begin
          count;
          stage <= DONE;
        end
        MULTIPLY: begin
          {high, result} <= {64'd0, result} * {64'd0, second} + {64'd0, high};
          stage <= doing == `OPERATION_INT_MUL || doing == `OPERATION_MULTIPLY_ADD ? DONE : FINISH;
        end
        DIVIDE: begin
          divide;
          steps <= steps - 1;
          if (steps == 1) stage <= doing == `OPERATION_DIVIDE_WIDE ? DONE : FINISH;
        end
        FINISH: begin
          finish;
          stage <= DONE;
        end
        default: stage <= IDLE;
      endcase
    if (reset) stage <= IDLE;
  end
endmodule
