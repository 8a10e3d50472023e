// Baseline: one memory with one port (§4.2), which the reducer and the controller use by turns.
//
// Holds:  the memory, the reducer, and the controller's request while its words go by one at a time.
// Timing: a load of n words takes n + 1 cycles, and a store n.
`include "large_core.vh"

module large_baseline #(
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
    output [`WINDOW] fetched,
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
  localparam [`DATA] CODE_BASE = HEAP_WORDS;
  localparam [`DATA] NODES_BASE = CODE_BASE + CODE_WORDS;
  localparam [`DATA] ROOTS_BASE = NODES_BASE + STACK_WORDS;
  localparam [`DATA] SCRATCH_BASE = ROOTS_BASE + STACK_WORDS;
  localparam WORDS = SCRATCH_BASE + SCRATCH_WORDS;

  function [`DATA] base_of(input [`SPACE] part);
    case (part)
      `SPACE_CODE: base_of = CODE_BASE;
      `SPACE_NODES: base_of = NODES_BASE;
      `SPACE_ROOTS: base_of = ROOTS_BASE;
      `SPACE_SCRATCH: base_of = SCRATCH_BASE;
      default: base_of = 0;
    endcase
  endfunction

  wire [`SPACE] reducer_space;
  wire [`DATA] reducer_address, reducer_stored, q;
  wire reducer_writing;

  large_baseline_reducer reducer (
      .clk(clk), .start(start), .running(running),
      .entry_node(entry_node), .false_node(false_node), .true_node(true_node), .heap_start(heap_start),
      .space(reducer_space), .address(reducer_address), .writing(reducer_writing), .stored(reducer_stored), .fetched(q),
      .top(top), .top_root(top_root), .sp(sp), .floor(floor), .hp(hp), .root(root), .arguments(arguments),
      .indirection(indirection), .call(call), .attention(attention), .finished(finished),
      .new_top(new_top), .new_root(new_root), .new_sp(new_sp), .new_floor(new_floor), .new_hp(new_hp),
      .new_step(new_step), .retired(retired), .step(step), .halt(halt)
  );

  wire [`ACCESS] access;
  wire [`SPACE] space;
  wire [`LENGTH] length;
  wire [`DATA] address;
  assign {access, space, length, address} = request;
  wire asking = access != `ACCESS_NONE;

  // The request that is under way. `lane` is that of the word being written, or of the one that is on `q`.
  reg [`ACCESS] serving;
  reg [`DATA] next_address;
  reg [`LANE_INDEX] lane, last;
  reg [`WINDOW] buffer;

  wire ends_application = q[`END_BIT] || (q[`SIGN_BIT] && q[`TAG] == `TAG_AP);
  assign ready =
      asking ? access == `ACCESS_STORE && length == 1 :
      serving == `ACCESS_NONE || lane == last || (serving == `ACCESS_APPLICATION && ends_application);

  wire continuing = serving != `ACCESS_NONE;
  wire [`DATA] offset = base_of(asking ? space : reducer_space) + (asking ? address : reducer_address);
  wire [`DATA] location = continuing ? next_address : offset;
  wire unused_high_bits = &location;

  single_port_ram #(.BITS(`DATA_BITS), .WORDS(WORDS)) ram (
      .clk(clk), .address(location[$clog2(WORDS)-1:0]), .q(q),
      .write(asking ? access == `ACCESS_STORE : continuing ? serving == `ACCESS_STORE : reducer_writing),
      .d(asking ? stored[`AT(0)] : continuing ? buffer[`AT(lane)] : reducer_stored)
  );

  always @(posedge clk) begin
    next_address <= location + 1;
    if (asking) begin
      serving <= access;
      lane <= access == `ACCESS_STORE ? 1 : 0;
      last <= length[`LANE_INDEX] - 1'b1;
      buffer <= stored;
    end else if (continuing) begin
      lane <= lane + 1'b1;
      if (serving != `ACCESS_STORE) buffer[`AT(lane)] <= q;
    end
    if (ready || !running) serving <= `ACCESS_NONE;
  end

  // The last word of a load is used as it arrives.
  genvar k;
  generate
    for (k = 0; k < `WINDOW_WORDS; k = k + 1) begin : arrival
      assign fetched[`AT(k)] = lane == k ? q : buffer[`AT(k)];
    end
  endgenerate
endmodule
