// The top for a Radiona ULX3S with an ECP5 85F, holding either machine at `large`. Its pins are those of ulx3s.v.
module ulx3s_large #(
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
  output led,  // lit during a run
  output esp32_gpio0
);
  // If this is left undriven, the board's ESP32 may restart the FPGA in mid-run.
  assign esp32_gpio0 = 1'b1;

  serial_large_reduceron #(
    .WIDE(WIDE), .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS),
    .SCRATCH_WORDS(SCRATCH_WORDS), .REGISTER_COUNT(REGISTER_COUNT), .CLOCK_HERTZ(CLOCK_HERTZ), .DESIGN(DESIGN)
  ) machine (.clk(clk), .rx(rx), .tx(tx), .running(led));
endmodule
