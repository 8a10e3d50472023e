// A serial line as frames, in both directions, and the reset that follows power-up.
// frame_receiver.v and frame_transmitter.v describe the ports.
`include "protocol.vh"

module serial_link #(
  parameter CLOCK_HERTZ = 25000000,
  parameter INDEX_BITS = 6
) (
  input clk,
  output reset,
  input rx,
  output tx,

  output opened,
  output [7:0] request,
  output word_valid,
  output [17:0] word,
  output closed,
  output intact,

  input abandon,
  input send,
  input [7:0] reply,
  input [17:0] tag,
  input [INDEX_BITS:0] length,
  output [INDEX_BITS-1:0] index,
  input [17:0] reply_word,
  output reply_idle
);
  localparam CLOCKS_PER_BIT = (CLOCK_HERTZ + `BAUD / 2) / `BAUD;

  power_on_reset power_on (.clk(clk), .reset(reset));

  wire received;
  wire [7:0] received_byte;
  uart_receiver #(.CLOCKS_PER_BIT(CLOCKS_PER_BIT)) uart_in (
    .clk(clk), .reset(reset), .rx(rx), .valid(received), .data(received_byte)
  );

  frame_receiver frames_in (
    .clk(clk), .reset(reset), .byte_valid(received), .byte_data(received_byte),
    .opened(opened), .kind(request), .word_valid(word_valid), .word(word), .closed(closed), .intact(intact)
  );

  wire byte_ready, byte_valid;
  wire [7:0] reply_byte;
  frame_transmitter #(.INDEX_BITS(INDEX_BITS)) frames_out (
    .clk(clk), .reset(abandon), .send(send), .kind(reply), .tag(tag), .length(length), .index(index), .word(reply_word),
    .idle(reply_idle), .byte_ready(byte_ready), .byte_valid(byte_valid), .byte_data(reply_byte)
  );

  uart_transmitter #(.CLOCKS_PER_BIT(CLOCKS_PER_BIT)) uart_out (
    .clk(clk), .reset(reset), .send(byte_valid), .data(reply_byte), .ready(byte_ready), .tx(tx)
  );
endmodule
