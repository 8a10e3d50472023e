// Turns a reply into bytes: its marker, the tag, `length` words and the checksum. It asks for each word by `index`,
// a byte's time before it needs it. The inputs must hold from `send` until `idle`.
`include "protocol.vh"

module frame_transmitter #(
  parameter INDEX_BITS = 6
) (
  input clk,
  input reset,  // abandons a frame
  input send,
  input [7:0] kind,
  input [17:0] tag,
  input [INDEX_BITS:0] length,
  output [INDEX_BITS-1:0] index,
  input [17:0] word,
  output idle,
  input byte_ready,
  output byte_valid,
  output reg [7:0] byte_data
);
  localparam [2:0] IDLE = 3'd0, OPEN = 3'd1, TAG = 3'd2, WORDS = 3'd3, MARK = 3'd4, CHECK_LOW = 3'd5, CHECK_HIGH = 3'd6;

  reg [2:0] state;
  reg [1:0] digit;
  reg [INDEX_BITS:0] sent;

  assign idle = state == IDLE;
  assign index = sent[INDEX_BITS-1:0];
  assign byte_valid = !idle && byte_ready;

  wire [17:0] low, high;
  checksum sum (
    .clk(clk),
    .add(byte_valid && state < MARK),
    .first(state == OPEN),
    .data(byte_data),
    .low(low),
    .high(high)
  );

  reg [17:0] current;
  always @* begin
    case (state)
      TAG: current = tag;
      WORDS: current = word;
      CHECK_LOW: current = low;
      default: current = high;
    endcase
    case (state)
      OPEN: byte_data = kind;
      MARK: byte_data = `MARK_CHECK;
      default: byte_data = {2'b00, digit == 2'd0 ? current[5:0] : digit == 2'd1 ? current[11:6] : current[17:12]};
    endcase
  end

  wire is_marker = state == OPEN || state == MARK;

  always @(posedge clk) begin
    if (reset) begin
      state <= IDLE;
    end else if (idle) begin
      digit <= 2'd0;
      sent <= 0;
      if (send) state <= OPEN;
    end else if (state == WORDS && sent == length) begin
      // This takes one cycle, while the UART is still busy with the last byte.
      state <= MARK;
    end else if (byte_ready) begin
      if (!is_marker && digit != 2'd2) begin
        digit <= digit + 1'b1;
      end else begin
        digit <= 2'd0;
        if (state == WORDS) sent <= sent + 1'b1;
        else state <= state == CHECK_HIGH ? IDLE : state + 1'b1;
      end
    end
  end
endmodule
