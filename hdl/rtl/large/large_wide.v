// Wide: five parallel memories (Table 1), which the reducer and the controller use by turns.
//
// Holds:  the memories, the reducer, and which memory the controller last loaded from.
// Timing: the controller moves up to eight words at once: a load takes two cycles and a store one.
`include "large_core.vh"

module large_wide #(
    parameter CODE_WORDS = 4096,
    parameter HEAP_WORDS = 4096,
    parameter STACK_WORDS = 4096,
    parameter SCRATCH_WORDS = 4096
) (
    input clk,
    input start,
    input running,
    input [`DATA] entry_node,
    input [`DATA] false_node,
    input [`DATA] true_node,
    input [`DATA] heap_start,

    // large_controller.v describes these.
    input [`REQUEST] request,
    input [`WINDOW] stored,
    output ready,
    output reg [`WINDOW] fetched,
    output [`DATA] top,
    output [`DATA] top_root,
    output [`DATA] sp,
    output [`DATA] floor,
    output [`DATA] hp,
    output [`DATA] root,
    output [`WINDOW] arguments,
    output indirection,
    output [`CALL] call,
    input attention,
    input finished,
    input [`DATA] new_top,
    input [`DATA] new_root,
    input [`DATA] new_sp,
    input [`DATA] new_floor,
    input [`DATA] new_hp,
    input [`STEP] new_step,

    output retired,
    output [`STEP] step,
    output [`STOP] halt
);
  wire code_enable, heap_enable, stack_enable;
  wire [`DATA] code_address, heap_address, stack_address;
  wire [`WINDOW_WORDS-1:0] heap_write, nodes_write, roots_write;
  wire [`WINDOW] code, heap, nodes, roots, scratch, heap_stored, nodes_stored, roots_stored;

  large_wide_reducer reducer (
      .clk(clk), .start(start), .running(running),
      .entry_node(entry_node), .false_node(false_node), .true_node(true_node), .heap_start(heap_start),
      .code_enable(code_enable), .code_address(code_address), .code(code),
      .heap_enable(heap_enable), .heap_address(heap_address), .heap_write(heap_write), .heap_stored(heap_stored),
      .heap(heap),
      .stack_enable(stack_enable), .stack_address(stack_address), .nodes_write(nodes_write), .roots_write(roots_write),
      .nodes_stored(nodes_stored), .roots_stored(roots_stored), .nodes(nodes), .roots(roots),
      .top(top), .top_root(top_root), .sp(sp), .floor(floor), .hp(hp), .root(root), .indirection(indirection),
      .call(call), .attention(attention), .finished(finished), .new_top(new_top), .new_root(new_root),
      .new_sp(new_sp), .new_floor(new_floor), .new_hp(new_hp), .new_step(new_step),
      .retired(retired), .step(step), .halt(halt)
  );

  // The window stays on the memory's outputs for as long as the controller leaves the stack alone.
  assign arguments = nodes;

  wire [`ACCESS] access;
  wire [`SPACE] space;
  wire [`LENGTH] length;
  wire [`DATA] address;
  assign {access, space, length, address} = request;
  wire asking = access != `ACCESS_NONE;
  wire [`WINDOW_WORDS-1:0] write = access == `ACCESS_STORE ? ~({`WINDOW_WORDS{1'b1}} << length) : 0;
  assign ready = !asking || access == `ACCESS_STORE;

  wire in_code = asking && space == `SPACE_CODE;
  large_wide_memory #(.WORDS(CODE_WORDS)) code_memory (
      .clk(clk), .enable(in_code || code_enable), .address(in_code ? address : code_address),
      .write(in_code ? write : 0), .stored(stored), .fetched(code)
  );

  wire in_heap = asking && space == `SPACE_HEAP;
  large_wide_memory #(.WORDS(HEAP_WORDS)) heap_memory (
      .clk(clk), .enable(in_heap || heap_enable), .address(in_heap ? address : heap_address),
      .write(in_heap ? write : heap_write), .stored(in_heap ? stored : heap_stored), .fetched(heap)
  );

  // The controller stores to the stacks one word at a time, so only lane 0 has two sources.
  wire in_nodes = asking && space == `SPACE_NODES;
  large_wide_memory #(.WORDS(STACK_WORDS)) nodes_memory (
      .clk(clk), .enable(in_nodes || stack_enable), .address(in_nodes ? address : stack_address),
      .write(in_nodes ? write : nodes_write), .fetched(nodes),
      .stored({nodes_stored[`WINDOW_WORDS*`DATA_BITS-1:`DATA_BITS], in_nodes ? stored[`AT(0)] : nodes_stored[`AT(0)]})
  );

  wire in_roots = asking && space == `SPACE_ROOTS;
  large_wide_memory #(.WORDS(STACK_WORDS)) roots_memory (
      .clk(clk), .enable(in_roots || stack_enable), .address(in_roots ? address : stack_address),
      .write(in_roots ? write : roots_write), .fetched(roots),
      .stored({roots_stored[`WINDOW_WORDS*`DATA_BITS-1:`DATA_BITS], in_roots ? stored[`AT(0)] : roots_stored[`AT(0)]})
  );

  large_wide_memory #(.WORDS(SCRATCH_WORDS)) scratch_memory (
      .clk(clk), .enable(asking && space == `SPACE_SCRATCH), .address(address),
      .write(write), .stored(stored), .fetched(scratch)
  );

  reg [`SPACE] loaded_from;
  always @(posedge clk) loaded_from <= space;

  always @*
    case (loaded_from)
      `SPACE_CODE: fetched = code;
      `SPACE_NODES: fetched = nodes;
      `SPACE_ROOTS: fetched = roots;
      `SPACE_SCRATCH: fetched = scratch;
      default: fetched = heap;
    endcase
endmodule
