// A `large` Reduceron behind a serial line, which also carries its host port: all that a board's top needs.
`include "protocol.vh"

module serial_large_reduceron #(
  parameter WIDE = 1,
  parameter CODE_WORDS = 4096,
  parameter HEAP_WORDS = 4096,
  parameter STACK_WORDS = 4096,
  parameter SCRATCH_WORDS = 4096,
  parameter REGISTER_COUNT = 64,
  parameter CLOCK_HERTZ = 25000000,
  parameter DESIGN = 0
) (
  input clk,
  input rx,
  output tx,
  output running
);
  // Of a word in the call buffer. One more bit counts the halves of a reply.
  localparam INDEX_BITS = 7;
  localparam ANSWER_WORDS = 3;

  wire reset, opened, word_valid, closed, intact, send, reply_idle;
  wire [7:0] request, reply;
  wire [17:0] word, tag;
  wire [INDEX_BITS+1:0] length;
  wire [INDEX_BITS:0] index;
  reg [17:0] reply_word;
  serial_link #(.CLOCK_HERTZ(CLOCK_HERTZ), .INDEX_BITS(INDEX_BITS + 1)) link (
    .clk(clk), .reset(reset), .rx(rx), .tx(tx),
    .opened(opened), .request(request), .word_valid(word_valid), .word(word), .closed(closed), .intact(intact),
    .abandon(reset || opened), .send(send), .reply(reply), .tag(tag), .length(length), .index(index),
    .reply_word(reply_word), .reply_idle(reply_idle)
  );

  wire stop, write, start, flush, calls_held, answered;
  wire [1:0] target;
  wire [17:0] address;
  wire [31:0] data;
  wire [INDEX_BITS-1:0] call_words;
  wire [32*ANSWER_WORDS-1:0] answer;
  large_loader #(.HEARTBEAT_CLOCKS(CLOCK_HERTZ / `HEARTBEATS_A_SECOND), .ANSWER_WORDS(ANSWER_WORDS)) control (
    .clk(clk), .reset(reset),
    .opened(opened), .request(request), .word_valid(word_valid), .word(word), .closed(closed), .intact(intact),
    .send(send), .reply(reply), .tag(tag), .reply_idle(reply_idle),
    .stop(stop), .write(write), .target(target), .address(address), .data(data), .start(start), .running(running),
    .flush(flush), .calls_held(calls_held), .no_calls(call_words == 0), .answered(answered), .halves(answer)
  );

  wire call_valid, call_ready, answer_valid, answer_ready;
  wire [31:0] call_data, answer_data, call_word, register;
  call_buffer #(.ANSWER_WORDS(ANSWER_WORDS), .INDEX_BITS(INDEX_BITS)) calls (
    .clk(clk), .reset(stop),
    .call_valid(call_valid), .call_data(call_data), .call_ready(call_ready),
    .answer_valid(answer_valid), .answer_data(answer_data), .answer_ready(answer_ready),
    .flush(flush), .held(calls_held), .count(call_words), .index(index[INDEX_BITS:1]), .word(call_word),
    .answered(answered), .answer(answer)
  );

  // `retired` is for lock-step.
  wire unused_retired;
  large_reduceron #(
    .WIDE(WIDE), .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS),
    .SCRATCH_WORDS(SCRATCH_WORDS)
  ) core (
    .clk(clk), .reset(stop), .write(write), .target(target), .address({14'd0, address}), .data(data), .start(start),
    .running(running), .retired(unused_retired), .read_address(index[6:1]), .read_data(register),
    .call_valid(call_valid), .call_data(call_data), .call_ready(call_ready),
    .answer_valid(answer_valid), .answer_data(answer_data), .answer_ready(answer_ready)
  );

  wire [17:0] identity_word;
  identity #(
    .WIDE(WIDE), .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS),
    .SCRATCH_WORDS(SCRATCH_WORDS), .CLOCK_HERTZ(CLOCK_HERTZ), .DESIGN(DESIGN)
  ) label (.index(index[5:0]), .word(identity_word));

  assign length =
    reply == `MARK_CALLS ? {1'b0, call_words, 1'b0} :
    reply == `MARK_RESULT ? {REGISTER_COUNT[INDEX_BITS:0], 1'b0} :
    reply == `MARK_IDENTITY ? `IDENTITY_WORDS : 0;

  wire [31:0] whole = reply == `MARK_CALLS ? call_word : register;
  always @(posedge clk)
    reply_word <= reply == `MARK_IDENTITY ? identity_word : {2'd0, index[0] ? whole[31:16] : whole[15:0]};
endmodule
