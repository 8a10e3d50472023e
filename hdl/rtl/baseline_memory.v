// Baseline's one memory (§4.2).
//
// Holds:  the heap, from address 0, then the code, both stacks and the scratch memory, wherever the settings put them.
// Timing: one read or one write a cycle. The output is registered, so a read in cycle t is on `fetched` in cycle t + 2.
`include "core.vh"

module baseline_memory #(
    parameter WORDS = 49152
) (
    input clk,
    input [`WORD] code_base,
    input [`WORD] nodes_base,
    input [`WORD] roots_base,
    input [`WORD] scratch_base,
    input [2:0] part,
    input [`WORD] offset,
    input write,
    input [`WORD] stored,
    output reg [`WORD] fetched
);
  wire [`WORD] base =
      part == `IN_CODE ? code_base :
      part == `IN_NODES ? nodes_base :
      part == `IN_ROOTS ? roots_base :
      part == `IN_SCRATCH ? scratch_base : 18'd0;
  wire [`WORD] address = base + offset;
  wire unused_high_bits = &address;

  wire [`WORD] q;
  single_port_ram #(.BITS(`WORD_BITS), .WORDS(WORDS)) ram (
      .clk(clk), .address(address[$clog2(WORDS)-1:0]), .write(write), .d(stored), .q(q)
  );

  always @(posedge clk) fetched <= q;
endmodule
