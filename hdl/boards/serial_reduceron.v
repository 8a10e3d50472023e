// A Reduceron behind a serial line: all that a board's top needs. It adds no memory to the core's.
`include "protocol.vh"

module serial_reduceron #(
  parameter WIDE = 1,
  parameter CODE_WORDS = 4096,
  parameter HEAP_WORDS = 32768,
  parameter STACK_WORDS = 4096,
  parameter SCRATCH_WORDS = 12288,
  parameter MEMORY_WORDS = 49152,
  parameter CLOCK_HERTZ = 25000000,
  parameter DESIGN = 0
) (
  input clk,
  input rx,
  output tx,
  output running
);
  wire reset, opened, word_valid, closed, intact, send, reply_idle, stop;
  wire [7:0] request, reply;
  wire [17:0] word, tag;
  wire [6:0] length;
  wire [5:0] index;
  reg [17:0] reply_word;
  serial_link #(.CLOCK_HERTZ(CLOCK_HERTZ)) link (
    .clk(clk), .reset(reset), .rx(rx), .tx(tx),
    .opened(opened), .request(request), .word_valid(word_valid), .word(word), .closed(closed), .intact(intact),
    .abandon(stop), .send(send), .reply(reply), .tag(tag), .length(length), .index(index), .reply_word(reply_word),
    .reply_idle(reply_idle)
  );

  wire load, configure, start;
  wire [17:0] address;
  loader #(.HEARTBEAT_CLOCKS(CLOCK_HERTZ / `HEARTBEATS_A_SECOND)) control (
    .clk(clk), .reset(reset),
    .opened(opened), .request(request), .word_valid(word_valid), .word(word), .closed(closed), .intact(intact),
    .send(send), .reply(reply), .tag(tag), .length(length), .reply_idle(reply_idle),
    .stop(stop), .load(load), .configure(configure), .address(address), .start(start), .running(running)
  );

  wire [17:0] register, identity_word;
  // The halt code is also one of the registers, and `retired` is for lock-step.
  wire [3:0] unused_halt_code;
  wire unused_retired;
  reduceron #(
    .WIDE(WIDE), .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS),
    .SCRATCH_WORDS(SCRATCH_WORDS), .MEMORY_WORDS(MEMORY_WORDS)
  ) core (
    .clk(clk), .reset(stop), .load(load), .configure(configure), .address(address), .data(word), .start(start),
    .running(running), .halt_code(unused_halt_code), .retired(unused_retired),
    .read_address(index), .read_data(register)
  );

  identity #(
    .WIDE(WIDE), .CODE_WORDS(WIDE * CODE_WORDS), .HEAP_WORDS(WIDE * HEAP_WORDS), .STACK_WORDS(WIDE * STACK_WORDS),
    .SCRATCH_WORDS(WIDE * SCRATCH_WORDS), .MEMORY_WORDS((1 - WIDE) * MEMORY_WORDS), .CLOCK_HERTZ(CLOCK_HERTZ),
    .DESIGN(DESIGN)
  ) label (.index(index), .word(identity_word));

  always @(posedge clk) reply_word <= reply == `MARK_RESULT ? register : identity_word;
endmodule
