// A port through which any core asks a host for what it does not do itself. A call is an operation and two 64-bit
// operands, and its answer is a status and one 64-bit number. Each crosses as 32-bit words, the less significant first.
//
// Holds:  how many words have crossed, and the answer.
// Timing: a word crosses in each cycle in which its `valid` and `ready` are both high, from the cycle of `start`. The
//         inputs must hold until `done`, which follows the last word. A cycle in which the host keeps the port waiting
//         is `stalled`, and is not the core's to count; so every call takes as many cycles as it has words.
`include "large_core.vh"

module host_port (
    input clk,
    input running,
    input start,
    input [`DATA] operation,
    input [`NUMBER] a,
    input [`NUMBER] b,
    output reg done,
    output failed,  // with `done`: the status is not 0
    output reg [`NUMBER] answer,
    output crossing,
    output stalled,

    output call_valid,
    output [`DATA] call_data,
    input call_ready,
    input answer_valid,
    input [`DATA] answer_data,
    output answer_ready
);
  localparam [2:0] LAST = `HOST_CALL_WORDS + `HOST_ANSWER_WORDS - 1;
  reg [2:0] crossed;
  reg busy;
  reg [`DATA] status;

  wire active = running && (start || busy);
  wire [`FIRST(`HOST_CALL_WORDS)] words = {b, a, operation};
  assign call_valid = active && crossed < `HOST_CALL_WORDS;
  assign call_data = words[`AT(crossed)];
  assign answer_ready = active && !call_valid;
  assign crossing = call_valid ? call_ready : answer_ready && answer_valid;
  assign stalled = active && !crossing;
  assign failed = done && status != 0;

  always @(posedge clk) begin
    done <= crossing && crossed == LAST;
    busy <= active && !(crossing && crossed == LAST);
    if (!active) crossed <= 0;
    else if (crossing) crossed <= crossed == LAST ? 0 : crossed + 1'b1;
    if (crossing && answer_ready) {answer, status} <= {answer_data, answer};
  end
endmodule
