// Carries out requests for a `large` core, and chooses the replies. A word of the core travels as two halves, low first.
//
// A program's effects cannot be repeated, so a run must outlast damage to the line. Only an intact `identify` ends it.
// Until then nothing can be loaded, and `run` or `answer` with the tag of the last one just asks for the reply again.
`include "protocol.vh"

module large_loader #(
  parameter HEARTBEAT_CLOCKS = 2500000,
  parameter ANSWER_WORDS = 3
) (
  input clk,
  input reset,

  input opened,
  input [7:0] request,
  input word_valid,
  input [17:0] word,
  input closed,
  input intact,

  output reg send,
  output reg [7:0] reply,
  output reg [17:0] tag,
  input reply_idle,

  output reg stop,
  output reg write,
  output reg [1:0] target,
  output reg [17:0] address,
  output [31:0] data,
  output reg start,
  input running,

  output flush,
  input calls_held,
  input no_calls,
  output reg answered,
  // The last halves of a request, of which `data` is the latest two.
  output reg [32*ANSWER_WORDS-1:0] halves
);
  localparam [2:0] IDLE = 3'd0, TAG = 3'd1, TARGET = 3'd2, ADDRESS = 3'd3, LOW = 3'd4, HIGH = 3'd5, RESUMING = 3'd6,
    RUNNING = 3'd7;
  localparam TIMER_BITS = $clog2(HEARTBEAT_CLOCKS);
  localparam integer PERIOD = HEARTBEAT_CLOCKS - 1;

  reg [2:0] state;
  reg [TIMER_BITS-1:0] timer;
  reg in_run;
  reg [17:0] obeyed_tag;

  assign data = halves[32*ANSWER_WORDS-1-:32];
  assign flush = state == RUNNING && (timer == 0 || !running);

  task answer(input [7:0] kind);
    begin
      send <= 1'b1;
      reply <= kind;
    end
  endtask

  always @(posedge clk) begin
    stop <= reset;
    {send, write, start, answered} <= 0;
    if (write) address <= address + 1'b1;
    if (word_valid) halves <= {word[15:0], halves[32*ANSWER_WORDS-1:16]};

    if (reset) begin
      state <= IDLE;
      in_run <= 1'b0;
    end else if (opened) begin
      state <= TAG;
    end else if (closed) begin
      state <= IDLE;
      if (intact && request == `MARK_IDENTIFY) begin
        stop <= 1'b1;
        in_run <= 1'b0;
        answer(`MARK_IDENTITY);
      end else if (intact && request == `MARK_LOAD && !in_run) begin
        answer(`MARK_ACCEPTED);
      end else if (intact && (request == `MARK_RUN || request == `MARK_ANSWER && in_run)) begin
        start <= !in_run;
        answered <= request == `MARK_ANSWER && tag != obeyed_tag;
        obeyed_tag <= tag;
        in_run <= 1'b1;
        state <= RESUMING;
      end else begin
        answer(`MARK_REFUSED);
      end
    end else begin
      case (state)
        TAG:
        if (word_valid) begin
          tag <= word;
          state <= request == `MARK_LOAD && !in_run ? TARGET : IDLE;
        end
        TARGET:
        if (word_valid) begin
          target <= word[1:0];
          state <= ADDRESS;
        end
        ADDRESS:
        if (word_valid) begin
          address <= word;
          state <= LOW;
        end
        LOW: if (word_valid) state <= HIGH;
        HIGH:
        if (word_valid) begin
          write <= 1'b1;
          state <= LOW;
        end
        RESUMING: begin
          timer <= PERIOD[TIMER_BITS-1:0];
          state <= RUNNING;
        end
        RUNNING: begin
          if (timer != 0) timer <= timer - 1'b1;
          if (reply_idle && !send) begin
            if (calls_held) begin
              answer(`MARK_CALLS);
              state <= IDLE;
            end else if (no_calls && !running) begin
              answer(`MARK_RESULT);
              state <= IDLE;
            end else if (no_calls && timer == 0) begin
              answer(`MARK_WORKING);
              timer <= PERIOD[TIMER_BITS-1:0];
            end
          end
        end
        default: ;
      endcase
    end
  end
endmodule
