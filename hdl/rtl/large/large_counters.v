// Counts clock edges, and charges them to the step that they belong to. It knows no cost.
//
// Holds:  the edges since the last step ended; for each kind of step its number and its edges; the edges at which a word
//         crossed the host port; the heap's statistics.
// Timing: `retired` is high in the first cycle of the next step, and the totals include the step from the cycle after.
`include "large_core.vh"

module large_counters (
    input clk,
    input clear,
    input counting,
    input crossing,
    input retired,
    input [`STEP] step,
    input [`DATA] hp,
    input [`DATA] heap_start,
    input [`NUMBER] cycle_limit,
    output reg past_limit,  // of reduction cycles

    output reg [`DATA] elapsed,
    output reg [`DATA] peak_live,
    output reg [`NUMBER] allocated,
    output reg [`NUMBER] host_cycles,
    output reg [`NUMBER] swap_count,
    output reg [`NUMBER] primitive_count,
    output reg [`NUMBER] unwind_count,
    output reg [`NUMBER] unfold_count,
    output reg [`NUMBER] collect_count,
    output reg [`NUMBER] swap_cycles,
    output reg [`NUMBER] primitive_cycles,
    output reg [`NUMBER] unwind_cycles,
    output reg [`NUMBER] unfold_cycles,
    output reg [`NUMBER] collect_cycles
);
  reg [`DATA] crossed, last_hp;
  reg [`NUMBER] reduction_cycles;

  function [`NUMBER] plus(input [`NUMBER] total, input [`DATA] more);
    plus = total + {{`DATA_BITS{1'b0}}, more};
  endfunction

  always @(posedge clk) begin
    past_limit <= reduction_cycles > cycle_limit;
    if (counting) elapsed <= elapsed + 1;
    if (crossing) crossed <= crossed + 1;

    if (clear) begin
      {swap_count, primitive_count, unwind_count, unfold_count, collect_count} <= 0;
      {swap_cycles, primitive_cycles, unwind_cycles, unfold_cycles, collect_cycles} <= 0;
      {elapsed, crossed, peak_live, allocated, host_cycles, reduction_cycles} <= 0;
      last_hp <= heap_start;
    end else if (retired) begin
      elapsed <= 1;
      crossed <= 0;
      last_hp <= hp;
      if (step == `STEP_COLLECT || step == `STEP_GROW) collect_cycles <= plus(collect_cycles, elapsed);
      else begin
        reduction_cycles <= plus(reduction_cycles, elapsed);
        allocated <= plus(allocated, hp - last_hp);
      end
      case (step)
        `STEP_SWAP: begin
          swap_count <= plus(swap_count, 1);
          swap_cycles <= plus(swap_cycles, elapsed);
        end
        `STEP_UNWIND: begin
          unwind_count <= plus(unwind_count, 1);
          unwind_cycles <= plus(unwind_cycles, elapsed);
        end
        `STEP_UNFOLD: begin
          unfold_count <= plus(unfold_count, 1);
          unfold_cycles <= plus(unfold_cycles, elapsed);
        end
        `STEP_PRIMITIVE: begin
          primitive_count <= plus(primitive_count, 1);
          primitive_cycles <= plus(primitive_cycles, elapsed);
          host_cycles <= plus(host_cycles, crossed);
        end
        `STEP_COLLECT: begin
          collect_count <= plus(collect_count, 1);
          if (hp - heap_start > peak_live) peak_live <= hp - heap_start;
        end
        default: ;
      endcase
    end
  end
endmodule
