// The quotient of two mantissas, or the square root of one, by the restoring method.
//
// Holds:  the remainder, the bits found so far, and the divisor or what is left of the radicand.
// Timing: `load` takes the operands, and each cycle of `step` finds two more bits. The first bit has the weight 1.
module mantissa_divider (
    input clock,
    input load,
    input step,
    // Holds from `load` to the last step.
    input is_root,
    // For a root: whether it is that of twice `x`.
    input doubled,
    // Both have their top bit set, and it has the weight 1.
    input [52:0] x,
    input [52:0] y,
    output reg [55:0] found,
    // Not zero if the answer has more bits than were found.
    output reg [56:0] remainder
);
  reg [53:0] operand;

  task find_two_bits;
    reg [58:0] partial, trial, difference;
    reg [56:0] left;
    reg [55:0] bits;
    reg [3:0] digits;
    reg borrow;
    begin
      left = remainder;
      bits = found;
      digits = operand[53:50];
      repeat (2) begin
        partial = is_root ? {left, digits[3:2]} : {1'b0, left, 1'b0};
        trial = is_root ? {1'b0, bits, 2'b01} : {5'd0, operand};
        {borrow, difference} = {1'b0, partial} - {1'b0, trial};
        if (!borrow) partial = difference;
        left = partial[56:0];
        bits = {bits[54:0], !borrow};
        digits = digits << 2;
      end
      remainder <= left;
      found <= bits;
      if (is_root) operand <= operand << 4;
    end
  endtask

  always @(posedge clock)
    if (load) begin
      found <= 0;
      remainder <= is_root ? 0 : {4'd0, x};
      operand <= !is_root ? {y, 1'b0} : doubled ? {x, 1'b0} : {1'b0, x};
    end else if (step) find_two_bits;
endmodule
