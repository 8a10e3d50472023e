// The Reduceron at the `large` profile, Wide or Baseline, as a host sees it.
//
// Holds:  one of the two machines, the controller, the settings, the counters and the halt code.
// Timing: while `running` is low the host writes settings, code and the static part of the heap, a word a cycle, and
//         pulses `start`. `running` is high from that edge to the halt, and every cycle of it is counted but those in
//         which the host port waits. A run changes its code and its heap, so each needs them anew. `read_data` is
//         combinational.
`include "large_core.vh"

module large_reduceron #(
    parameter WIDE = 1,
    // Each is a multiple of 8 words. Baseline's one memory has their sum, with the stack twice.
    parameter CODE_WORDS = 24576,
    parameter HEAP_WORDS = 36864,
    parameter STACK_WORDS = 8192,
    parameter SCRATCH_WORDS = 24576
) (
    input clk,
    input reset,  // synchronous; stops a run, and the core is idle two cycles later
    input write,  // target[address] <= data
    input [1:0] target,
    input [`DATA] address,
    input [`DATA] data,
    input start,
    output reg running,
    output retired,  // a step ended at the last edge

    // host_port.v describes these.
    output call_valid,
    output [`DATA] call_data,
    input call_ready,
    input answer_valid,
    input [`DATA] answer_data,
    output answer_ready,

    input [5:0] read_address,
    output reg [`DATA] read_data
);
  reg [`SETTINGS] settings;
  reg [`REQUEST] loader_request;
  reg [`DATA] loaded;
  localparam [`LENGTH] ONE_WORD = 1;
  integer k;

  always @(posedge clk) begin
    loader_request <= 0;
    if (write) begin
      loaded <= data;
      if (target != `TARGET_SETTINGS)
        loader_request <= {`ACCESS_STORE, target == `TARGET_CODE ? `SPACE_CODE : `SPACE_HEAP, ONE_WORD, address};
      else for (k = 0; k < `SETTING_WORDS; k = k + 1) if (address == k) settings[`AT(k)] <= data;
    end
  end

  wire [`REQUEST] controller_request;
  wire [`WINDOW] controller_stored, fetched, arguments;
  wire [`DATA] top, top_root, sp, floor, hp, root, new_top, new_root, new_sp, new_floor, new_hp;
  wire [`CALL] call;
  wire [`STEP] step, new_step;
  wire [`STOP] reducer_halt, controller_halt;
  wire ready, indirection, attention, finished;

  wire [`REQUEST] request = controller_request | loader_request;
  wire [`WINDOW] stored = {controller_stored[`WINDOW_WORDS*`DATA_BITS-1:`DATA_BITS], running ? controller_stored[`AT(0)] : loaded};

`define MACHINE(name) \
    name #( \
        .CODE_WORDS(CODE_WORDS), .HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS), .SCRATCH_WORDS(SCRATCH_WORDS) \
    ) machine ( \
        .clk(clk), .start(start), .running(running), .entry_node(settings[`SET_ENTRY]), \
        .false_node(settings[`SET_FALSE]), .true_node(settings[`SET_TRUE]), .heap_start(settings[`SET_HEAP_START]), \
        .request(request), .stored(stored), .ready(ready), .fetched(fetched), \
        .top(top), .top_root(top_root), .sp(sp), .floor(floor), .hp(hp), .root(root), .arguments(arguments), \
        .indirection(indirection), .call(call), .attention(attention), .finished(finished), \
        .new_top(new_top), .new_root(new_root), .new_sp(new_sp), .new_floor(new_floor), .new_hp(new_hp), \
        .new_step(new_step), .retired(retired), .step(step), .halt(reducer_halt) \
    );

  generate
    if (WIDE != 0) begin : wide
      `MACHINE(large_wide)
    end else begin : baseline
      `MACHINE(large_baseline)
    end
  endgenerate
`undef MACHINE

  wire past_limit, crossing, stalled;
  wire [`NUMBER] a, b;
  wire [`DATA] length, heap_end, stack_size;
  large_controller #(.HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS), .SCRATCH_WORDS(SCRATCH_WORDS)) controller (
      .clk(clk), .launch(start), .running(running), .settings(settings), .past_limit(past_limit),
      .request(controller_request), .stored(controller_stored), .ready(ready), .fetched(fetched),
      .top(top), .top_root(top_root), .sp(sp), .floor(floor), .hp(hp), .root(root), .arguments(arguments),
      .indirection(indirection), .call(call), .attention(attention), .finished(finished),
      .new_top(new_top), .new_root(new_root), .new_sp(new_sp), .new_floor(new_floor), .new_hp(new_hp),
      .new_step(new_step),
      .call_valid(call_valid), .call_data(call_data), .call_ready(call_ready),
      .answer_valid(answer_valid), .answer_data(answer_data), .answer_ready(answer_ready),
      .crossing(crossing), .stalled(stalled),
      .halt(controller_halt), .a(a), .b(b), .length(length), .heap_end(heap_end), .stack_size(stack_size)
  );

  reg [`STOP] halt_code;
  always @(posedge clk)
    if (reset || start) {running, halt_code} <= {!reset, `STOP_NONE};
    else if (running) begin
      halt_code <= reducer_halt | controller_halt;
      running <= (reducer_halt | controller_halt) == `STOP_NONE;
    end

  wire [`DATA] elapsed, peak_live;
  wire [`NUMBER] allocated, host_cycles, swap_count, primitive_count, unwind_count, unfold_count, collect_count;
  wire [`NUMBER] swap_cycles, primitive_cycles, unwind_cycles, unfold_cycles, collect_cycles;
  large_counters counters (
      .clk(clk), .clear(start), .counting(running && !stalled), .crossing(crossing), .retired(retired), .step(step),
      .hp(hp), .heap_start(settings[`SET_HEAP_START]), .cycle_limit(settings[`SET_CYCLE_LIMIT]), .past_limit(past_limit),
      .elapsed(elapsed), .peak_live(peak_live), .allocated(allocated), .host_cycles(host_cycles),
      .swap_count(swap_count), .primitive_count(primitive_count), .unwind_count(unwind_count),
      .unfold_count(unfold_count), .collect_count(collect_count),
      .swap_cycles(swap_cycles), .primitive_cycles(primitive_cycles), .unwind_cycles(unwind_cycles),
      .unfold_cycles(unfold_cycles), .collect_cycles(collect_cycles)
  );

  // The two words of a number, from the address `first`.
`define HALVES_OF(first, number) \
    first: read_data = number[`AT(0)]; \
    first + 6'd1: read_data = number[`AT(1)];

  always @*
    case (read_address)
      `READ_HALT: read_data = {{(`DATA_BITS - `STOP_BITS){1'b0}}, halt_code};
      `READ_TOP: read_data = top;
      `READ_UNDER: read_data = sp - floor;
      `READ_LENGTH: read_data = length;
      `READ_HEAP_END: read_data = heap_end;
      `READ_STACK_SIZE: read_data = stack_size;
      `READ_ELAPSED: read_data = elapsed;
      `READ_PEAK_LIVE: read_data = peak_live;
      `HALVES_OF(`READ_A, a)
      `HALVES_OF(`READ_B, b)
      `HALVES_OF(`READ_ALLOCATED, allocated)
      `HALVES_OF(`READ_HOST_CYCLES, host_cycles)
      `HALVES_OF(`READ_SWAP_COUNT, swap_count)
      `HALVES_OF(`READ_PRIMITIVE_COUNT, primitive_count)
      `HALVES_OF(`READ_UNWIND_COUNT, unwind_count)
      `HALVES_OF(`READ_UNFOLD_COUNT, unfold_count)
      `HALVES_OF(`READ_COLLECT_COUNT, collect_count)
      `HALVES_OF(`READ_SWAP_CYCLES, swap_cycles)
      `HALVES_OF(`READ_PRIMITIVE_CYCLES, primitive_cycles)
      `HALVES_OF(`READ_UNWIND_CYCLES, unwind_cycles)
      `HALVES_OF(`READ_UNFOLD_CYCLES, unfold_cycles)
      `HALVES_OF(`READ_COLLECT_CYCLES, collect_cycles)
      default: read_data = 0;
    endcase
`undef HALVES_OF
endmodule
