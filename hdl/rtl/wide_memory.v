// A dual-port quad-word memory (§4.3, Figure 5), with its ports side by side: any eight consecutive words in one
// cycle, whatever their alignment. Port A has lanes 0 to 3, and port B lanes 4 to 7.
//
// Holds:  WORDS words, of which bank i has i, i + 4, i + 8 and so on, and a buffer of what was last read. Addresses
//         wrap at a power of two.
// Timing: words that are read in cycle t are in `fetched` from cycle t + 2 until the next read arrives. A lane that is
//         read and written at once gives the new word. The ports are always a row apart, so they cannot collide.
`include "core.vh"

module wide_memory #(
    parameter WORDS = 4096
) (
    input clk,
    input [`WORD] address,
    input read,
    input [7:0] write,
    input [`OCTET] stored,
    output reg [`OCTET] fetched
);
  localparam ROW_BITS = $clog2(WORDS / 4);

  wire [1:0] first_bank = address[1:0];
  wire [ROW_BITS-1:0] first_row = address[ROW_BITS+1:2];
  wire unused_high_bits = &address;
  wire enable = read || write != 0;

  wire [3:0] write_a = write[3:0], write_b = write[7:4];
  wire [`QUAD] stored_a = stored[`LANES(3, 0)], stored_b = stored[`LANES(7, 4)];

  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : bank
      // The rotator on the way in gives each bank its lane. `increment`: a bank before the first is a row further on.
      localparam [2:0] BANK = i;
      wire wrapped;
      wire [1:0] lane;
      assign {wrapped, lane} = BANK - {1'b0, first_bank};
      wire [ROW_BITS-1:0] row = wrapped ? first_row + 1'b1 : first_row;

      wire [`WORD] q_a, q_b;
      dual_port_ram #(.BITS(`WORD_BITS), .WORDS(WORDS / 4)) ram (
          .clk_a(clk), .enable_a(enable), .address_a(row),
          .write_a(write_a[lane]), .d_a(stored_a[`LANE(lane)]), .q_a(q_a),
          .clk_b(clk), .enable_b(enable), .address_b(row + 1'b1),
          .write_b(write_b[lane]), .d_b(stored_b[`LANE(lane)]), .q_b(q_b)
      );
    end
  endgenerate

  // The rotator on the way out.
  function [`QUAD] in_order(input [1:0] first, input [`WORD] q0, q1, q2, q3);
    case (first)
      0: in_order = {q3, q2, q1, q0};
      1: in_order = {q0, q3, q2, q1};
      2: in_order = {q1, q0, q3, q2};
      3: in_order = {q2, q1, q0, q3};
    endcase
  endfunction

  reg arriving;
  reg [1:0] arriving_from;
  always @(posedge clk) begin
    arriving <= read;
    arriving_from <= first_bank;
    if (arriving)
      fetched <= {
        in_order(arriving_from, bank[0].q_b, bank[1].q_b, bank[2].q_b, bank[3].q_b),
        in_order(arriving_from, bank[0].q_a, bank[1].q_a, bank[2].q_a, bank[3].q_a)
      };
  end
endmodule
