// The far end of the core's host port. A round trip over the serial line is slow, so calls that need no answer, such as
// those that write a character, are answered here and wait for others to share their frame.
//
// Holds:  the words of up to `CALLS_A_FRAME calls.
// Timing: it is `held`, and takes no more, once a call needs an answer, once it is full, or at `flush` if it has any
//         calls. `answered` empties it, and passes `answer` on if one is owed. `word` follows `index` by a cycle.
`include "protocol.vh"

module call_buffer #(
  parameter CALL_WORDS = 5,
  parameter ANSWER_WORDS = 3,
  parameter INDEX_BITS = 7
) (
  input clk,
  input reset,

  input call_valid,
  input [31:0] call_data,
  output call_ready,
  output answer_valid,
  output [31:0] answer_data,
  input answer_ready,

  input flush,
  output held,
  output reg [INDEX_BITS-1:0] count,
  input [INDEX_BITS-1:0] index,
  output reg [31:0] word,
  input answered,
  input [32*ANSWER_WORDS-1:0] answer
);
  localparam [1:0] TAKING = 2'd0, HELD = 2'd1, ANSWERING = 2'd2;
  // In the first word of a call, this bit says that its answer is all zeros.
  localparam NEEDS_NO_ANSWER = 31;

  reg [1:0] state;
  reg [2:0] place;
  reg owed;
  reg [31:0] words[0:2**INDEX_BITS-1];

  wire closing = place == 0 && count != 0 && (flush || count == `CALLS_A_FRAME * CALL_WORDS);
  assign call_ready = state == TAKING && !closing;
  assign held = state == HELD;
  assign answer_valid = state == ANSWERING;
  assign answer_data = owed ? answer[32*place+:32] : 0;

  always @(posedge clk) begin
    if (call_valid && call_ready) words[count] <= call_data;
    if (held) word <= words[index];
  end

  always @(posedge clk)
    if (reset) begin
      state <= TAKING;
      place <= 0;
      count <= 0;
    end else
      case (state)
        TAKING:
        if (closing) begin
          owed <= 1'b0;
          state <= HELD;
        end else if (call_valid) begin
          count <= count + 1'b1;
          place <= place == CALL_WORDS - 1 ? 0 : place + 1'b1;
          if (place == 0) owed <= !call_data[NEEDS_NO_ANSWER];
          if (place == CALL_WORDS - 1) state <= owed ? HELD : ANSWERING;
        end
        HELD:
        if (answered) begin
          count <= 0;
          state <= owed ? ANSWERING : TAKING;
        end
        default:
        if (answer_ready) begin
          place <= place == ANSWER_WORDS - 1 ? 0 : place + 1'b1;
          if (place == ANSWER_WORDS - 1) state <= TAKING;
        end
      endcase
endmodule
