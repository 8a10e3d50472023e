// A dual-port quad-word memory (§4.3, Figure 5): any eight consecutive words in one cycle, whatever their alignment.
// Port A has lanes 0 to 3, and port B lanes 4 to 7.
//
// Holds:  WORDS words, of which bank i has i, i + 4, i + 8 and so on.
// Timing: words that are addressed in one cycle are on `fetched` from the next, until the memory is next enabled. All
//         its callers address it from registers, so a read takes two cycles. A lane that is written gives the new word.
//         The ports are always a row apart, so they cannot collide.
`include "large_core.vh"

module large_wide_memory #(
    parameter WORDS = 4096
) (
    input clk,
    input enable,
    input [`DATA] address,
    input [`WINDOW_WORDS-1:0] write,
    input [`WINDOW] stored,
    output [`WINDOW] fetched
);
  localparam BANKS = `WINDOW_WORDS / 2;
  localparam BANK_BITS = `LANE_BITS - 1;
  localparam ROW_BITS = $clog2(WORDS / BANKS);

  wire [BANK_BITS-1:0] first_bank = address[BANK_BITS-1:0];
  wire [ROW_BITS-1:0] first_row = address[BANK_BITS+:ROW_BITS];
  wire unused_high_bits = &address;

  reg [BANK_BITS-1:0] arriving_from;
  always @(posedge clk) if (enable) arriving_from <= first_bank;

  wire [`DATA] q_a[0:BANKS-1], q_b[0:BANKS-1];

  genvar i;
  generate
    for (i = 0; i < BANKS; i = i + 1) begin : bank
      // The rotator on the way in gives each bank its lane. A bank before the first is a row further on.
      localparam [BANK_BITS:0] BANK = i;
      wire wrapped;
      wire [BANK_BITS-1:0] lane;
      assign {wrapped, lane} = BANK - {1'b0, first_bank};
      wire [ROW_BITS-1:0] row = wrapped ? first_row + 1'b1 : first_row;

      dual_port_ram #(.BITS(`DATA_BITS), .WORDS(WORDS / BANKS)) ram (
          .clk_a(clk), .enable_a(enable), .address_a(row),
          .write_a(write[{1'b0, lane}]), .d_a(stored[`AT({1'b0, lane})]), .q_a(q_a[i]),
          .clk_b(clk), .enable_b(enable), .address_b(row + 1'b1),
          .write_b(write[{1'b1, lane}]), .d_b(stored[`AT({1'b1, lane})]), .q_b(q_b[i])
      );

      // The rotator on the way out.
      wire [BANK_BITS-1:0] source = arriving_from + BANK[BANK_BITS-1:0];
      assign fetched[`AT(i)] = q_a[source];
      assign fetched[`AT(BANKS + i)] = q_b[source];
    end
  endgenerate
endmodule
