// The primitives that a reducer applies by itself, in the paper's time: those that one adder or one row of gates computes,
// when both operands and the result fit in a node.
//
// Holds:  nothing.
// Timing: combinational. If `applies` is low, the primitive is the controller's.
`include "large_core.vh"
`include "units.vh"

module large_quick_unit (
    input is_quick,
    input [`OPERATION] operation,
    input [`DATA] x,
    input [`DATA] y,
    input [`DATA] false_node,
    input [`DATA] true_node,
    output applies,
    output reg [`DATA] result
);
  // An Int's low bits are 0, so the nodes themselves can be added and compared.
  wire [`DATA_BITS:0] wide_x = {x[`SIGN_BIT], x}, wide_y = {y[`SIGN_BIT], y};
  wire [`DATA_BITS:0] sum = operation == `OPERATION_INT_ADD ? wide_x + wide_y : wide_x - wide_y;
  wire overflows = (operation == `OPERATION_INT_ADD || operation == `OPERATION_INT_SUB) && sum[`DATA_BITS] != sum[`SIGN_BIT];
  wire equal = x == y;
  wire less = sum[`DATA_BITS];
  wire below = less ^ x[`SIGN_BIT] ^ y[`SIGN_BIT];

  assign applies = is_quick && x[`TAG] == `TAG_INT && y[`TAG] == `TAG_INT && !overflows;

  function [`DATA] bool(input holds);
    bool = holds ? true_node : false_node;
  endfunction

  always @*
    case (operation)
      `OPERATION_INT_EQ: result = bool(equal);
      `OPERATION_INT_NE: result = bool(!equal);
      `OPERATION_INT_LT: result = bool(less);
      `OPERATION_INT_LE: result = bool(less || equal);
      `OPERATION_INT_GT: result = bool(!less && !equal);
      `OPERATION_INT_GE: result = bool(!less);
      `OPERATION_WORD_LT: result = bool(below);
      `OPERATION_WORD_LE: result = bool(below || equal);
      `OPERATION_INT_ADD_OVERFLOWS, `OPERATION_INT_SUB_OVERFLOWS: result = false_node;
      `OPERATION_INT_AND: result = x & y;
      `OPERATION_INT_OR: result = x | y;
      `OPERATION_INT_XOR: result = x ^ y;
      default: result = sum[`DATA];
    endcase
endmodule
