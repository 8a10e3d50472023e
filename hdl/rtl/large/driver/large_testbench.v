// The `large` core as driver.cpp sees it. For simulation only.
//
// Holds:  the core, a register on each of its inputs, the host's end of the port, the core's registers as the last step
//         left them, and a way to look into its memories without disturbing them.
// Timing: the core sees an input one cycle late, which spares Verilator from working through the core's logic each time
//         an input might have changed. For the same reason `peek` is a clock of its own: it takes the address as it rises,
//         and gives the data as it falls. The port is kept waiting in every third cycle, as a slow link would keep it.
`include "large_core.vh"

module large_testbench #(
    parameter WIDE = 1,
    parameter CODE_WORDS = 4096,
    parameter HEAP_WORDS = 4096,
    parameter STACK_WORDS = 4096,
    parameter SCRATCH_WORDS = 4096
) (
    input clk,
    input reset,
    input write,
    input [1:0] target,
    input [`DATA] address,
    input [`DATA] data,
    input start,
    output running,
    output retired,
    output reg [`NUMBER] edges,  // since the start, but for those at which the port waited

    output reg called,  // for one cycle; `answer` must be set before the next
    output reg [`FIRST(`HOST_CALL_WORDS)] call,
    input [`FIRST(`HOST_ANSWER_WORDS)] answer,

    input peek,
    input [2:0] peek_place,  // in the order of PLACES in driver.ts
    input [`DATA] peek_address,
    output reg [`DATA] peek_data
);
  reg late_reset, late_write, late_start;
  reg [1:0] late_target;
  reg [`DATA] late_address, late_data;
  always @(posedge clk) begin
    late_reset <= reset;
    late_write <= write;
    late_start <= start;
    late_target <= target;
    late_address <= address;
    late_data <= data;
  end

  wire call_valid, answer_ready;
  wire [`DATA] call_data;
  reg [`FIRST(`HOST_ANSWER_WORDS)] answering;
  reg [2:0] received;
  reg [1:0] beat;
  wire call_ready = beat != 0;
  wire answer_valid = beat != 0 && !called;

  always @(posedge clk) begin
    beat <= beat[1] ? 0 : beat + 1'b1;
    called <= 0;
    if (call_valid && call_ready) begin
      call <= {call_data, call[`HOST_CALL_WORDS*`DATA_BITS-1:`DATA_BITS]};
      called <= received == `HOST_CALL_WORDS - 1;
      received <= received == `HOST_CALL_WORDS - 1 ? 0 : received + 1'b1;
    end
    if (called) answering <= answer;
    else if (answer_ready && answer_valid) answering <= answering >> `DATA_BITS;
    if (running && !(call_valid && !call_ready) && !(answer_ready && !answer_valid)) edges <= edges + 1;
    if (late_start) {received, edges} <= 0;
  end

  reg [`DATA] at;
  always @(posedge peek) at <= peek_address;

  wire [`DATA] register;
  large_reduceron #(
      .WIDE(WIDE), .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS),
      .SCRATCH_WORDS(SCRATCH_WORDS)
  ) core (
      .clk(clk), .reset(late_reset), .write(late_write), .target(late_target), .address(late_address), .data(late_data),
      .start(late_start), .running(running), .retired(retired),
      .call_valid(call_valid), .call_data(call_data), .call_ready(call_ready),
      .answer_valid(answer_valid), .answer_data(answering[`AT(0)]), .answer_ready(answer_ready),
      .read_address(at[5:0]), .read_data(register)
  );

  // In the order of STATE in witness.ts.
  reg [`DATA] state[0:6];
  always @(posedge clk)
    if (retired) begin
      state[0] <= {29'd0, core.step};
      state[1] <= core.elapsed;
      state[2] <= core.sp;
      state[3] <= core.floor;
      state[4] <= core.hp;
      state[5] <= core.top;
      state[6] <= core.top_root;
    end

  task look(input [`DATA] heap_word, input [`DATA] node, input [`DATA] root);
    case (peek_place)
      0: peek_data <= register;
      1: peek_data <= state[at[2:0]];
      2: peek_data <= heap_word;
      3: peek_data <= node;
      default: peek_data <= root;
    endcase
  endtask

`define WORD_OF(memory, words) ( \
    at[1:0] == 0 ? memory.bank[0].ram.cells[at[$clog2(words)-1:2]] : \
    at[1:0] == 1 ? memory.bank[1].ram.cells[at[$clog2(words)-1:2]] : \
    at[1:0] == 2 ? memory.bank[2].ram.cells[at[$clog2(words)-1:2]] : \
                   memory.bank[3].ram.cells[at[$clog2(words)-1:2]])

  generate
    if (WIDE != 0) begin : wide
      always @(negedge peek)
        look(
            `WORD_OF(core.wide.machine.heap_memory, HEAP_WORDS),
            `WORD_OF(core.wide.machine.nodes_memory, STACK_WORDS),
            `WORD_OF(core.wide.machine.roots_memory, STACK_WORDS)
        );
      wire unused_high_bits = &at;
    end else begin : baseline
      localparam NODES = HEAP_WORDS + CODE_WORDS;
      always @(negedge peek)
        look(
            core.baseline.machine.ram.cells[at],
            core.baseline.machine.ram.cells[NODES+at],
            core.baseline.machine.ram.cells[NODES+STACK_WORDS+at]
        );
    end
  endgenerate
`undef WORD_OF
endmodule
