// Block RAM with one port.
//
// Holds:  WORDS words of BITS bits.
// Timing: one read or one write a cycle. A word that is addressed in one cycle is on `q` in the next.

module single_port_ram #(
    parameter BITS = 18,
    parameter WORDS = 1024
) (
    input clk,
    input [$clog2(WORDS)-1:0] address,
    input write,
    input [BITS-1:0] d,
    output reg [BITS-1:0] q
);
  reg [BITS-1:0] cells[0:WORDS-1];

  always @(posedge clk)
    if (write) cells[address] <= d;
    else q <= cells[address];
endmodule
