// The words with which a bitstream says what it is. A memory that the machine lacks has size 0. Combinational.
`include "protocol.vh"

module identity #(
  parameter WIDE = 1,
  parameter CODE_WORDS = 0,
  parameter HEAP_WORDS = 0,
  parameter STACK_WORDS = 0,
  parameter SCRATCH_WORDS = 0,
  parameter MEMORY_WORDS = 0,
  parameter CLOCK_HERTZ = 0,
  parameter DESIGN = 0
) (
  input [5:0] index,
  output reg [17:0] word
);
  // No parameter sets this, so a simulation of these sources cannot pass for a board. Yosys defines SYNTHESIS.
`ifdef SYNTHESIS
  localparam [17:0] SIMULATED = 18'd0;
`else
  localparam [17:0] SIMULATED = 18'd1;
`endif
  localparam integer KILOHERTZ = CLOCK_HERTZ / 1000;
  localparam IS_WIDE = WIDE != 0;

  always @* begin
    case (index)
      `IDENTITY_VERSION: word = `PROTOCOL_VERSION;
      `IDENTITY_SIMULATED: word = SIMULATED;
      `IDENTITY_WIDE: word = {17'd0, IS_WIDE};
      `IDENTITY_CODE: word = CODE_WORDS[17:0];
      `IDENTITY_HEAP: word = HEAP_WORDS[17:0];
      `IDENTITY_STACK: word = STACK_WORDS[17:0];
      `IDENTITY_SCRATCH: word = SCRATCH_WORDS[17:0];
      `IDENTITY_MEMORY: word = MEMORY_WORDS[17:0];
      `IDENTITY_KILOHERTZ: word = KILOHERTZ[17:0];
      `IDENTITY_DESIGN_LOW: word = DESIGN[17:0];
      `IDENTITY_DESIGN_HIGH: word = {4'd0, DESIGN[31:18]};
      default: word = 18'd0;
    endcase
  end
endmodule
