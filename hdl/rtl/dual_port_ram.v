// Block RAM with two ports, each of which can read and write one location at once (§4.1).
//
// Holds:  WORDS words of BITS bits.
// Timing: a word that is addressed in one cycle is on `q` in the next, and stays there until the port is next enabled.
//         A port that writes gives the new word. What one port gives while the other writes the same word is undefined
//         in real block RAM, so the ports must never have the same address.
//
// The two clocks are one net. Yosys 0.23 maps this to ECP5 block RAM only if it cannot see that: hence the attribute.

(* keep_hierarchy *)
module dual_port_ram #(
    parameter BITS = 18,
    parameter WORDS = 1024
) (
    input clk_a,
    input enable_a,
    input write_a,
    input [$clog2(WORDS)-1:0] address_a,
    input [BITS-1:0] d_a,
    output reg [BITS-1:0] q_a,

    input clk_b,
    input enable_b,
    input write_b,
    input [$clog2(WORDS)-1:0] address_b,
    input [BITS-1:0] d_b,
    output reg [BITS-1:0] q_b
);
  reg [BITS-1:0] cells[0:WORDS-1];

  always @(posedge clk_a)
    if (enable_a) begin
      if (write_a) begin
        cells[address_a] <= d_a;
        q_a <= d_a;
      end else q_a <= cells[address_a];
    end

  always @(posedge clk_b)
    if (enable_b) begin
      if (write_b) begin
        cells[address_b] <= d_b;
        q_b <= d_b;
      end else q_b <= cells[address_b];
    end

endmodule
