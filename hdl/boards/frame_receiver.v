// Turns bytes into requests. Words are passed on as they arrive, since there is no memory to hold a frame in, and only
// `intact` says at the end whether they were right. A request's marker starts a new frame wherever it comes.
`include "protocol.vh"

module frame_receiver (
  input clk,
  input reset,
  input byte_valid,
  input [7:0] byte_data,
  output reg opened,  // for one cycle; `kind` holds until the next frame
  output reg [7:0] kind,
  output word_valid,  // for one cycle
  output reg [17:0] word,
  output reg closed,  // for one cycle
  output reg intact
);
  localparam [1:0] OUTSIDE = 2'd0, BODY = 2'd1, CHECK_LOW = 2'd2, CHECK_HIGH = 2'd3;

  reg [1:0] state;
  reg [1:0] digits;
  wire whole = digits == 2'd3;
  assign word_valid = whole && state == BODY;

  wire opens = byte_data == `MARK_IDENTIFY || byte_data == `MARK_LOAD
    || byte_data == `MARK_CONFIGURE || byte_data == `MARK_RUN || byte_data == `MARK_ANSWER;
  wire ends_body = state == BODY && byte_data == `MARK_CHECK;

  wire [17:0] low, high;
  checksum sum (
    .clk(clk),
    .add(byte_valid && (opens || (state == BODY && !ends_body))),
    .first(opens),
    .data(byte_data),
    .low(low),
    .high(high)
  );

  always @(posedge clk) begin
    opened <= 1'b0;
    closed <= 1'b0;
    if (reset) begin
      state <= OUTSIDE;
      digits <= 2'd0;
    end else if (byte_valid) begin
      if (opens) begin
        opened <= 1'b1;
        kind <= byte_data;
        state <= BODY;
        digits <= 2'd0;
      end else if (ends_body) begin
        state <= CHECK_LOW;
        digits <= 2'd0;
      end else if (state != OUTSIDE) begin
        word <= {byte_data[5:0], word[17:6]};
        digits <= digits + 1'b1;
      end
    end else if (whole) begin
      digits <= 2'd0;
      if (state == CHECK_LOW) begin
        intact <= word == low;
        state <= CHECK_HIGH;
      end else if (state == CHECK_HIGH) begin
        intact <= intact && word == high;
        closed <= 1'b1;
        state <= OUTSIDE;
      end
    end
  end
endmodule
