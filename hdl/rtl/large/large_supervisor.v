// The limits of the memories, and the ways down to a `catch`: what happens between two rules, or in place of one.
//
// Holds:  the sizes that the heap and the stack have grown to, how many more indirections may be unwound, whether the
//         last collection left the heap full, and the registers that the reducer will take.
// Timing: as large_access.vh says. `attention` is tested before every rule, so a rule never finds a memory full: each
//         has slack past its limit for the most that one rule can add.
//
//   collection     2 stores of the top entry, the collector's time, 2 loads of it, and 3 cycles
//   stack's limit  a load of each root, until one is met twice, and a cycle
//   raise, fault   2 loads of 4 entries for each barrier, and a store of the handler's call
//   return         a store of the top, a load and a store of the value, a load of 4 roots, and a cycle
`include "large_core.vh"

module large_supervisor #(
    parameter HEAP_WORDS = 4096,
    parameter STACK_WORDS = 4096
) (
    input clk,
    input running,
    input launch,  // a run starts
    input [`DATA] heap_start,
    input [`DATA] first_heap_size,
    input [`DATA] most_heap,
    input [`DATA] heap_slack,
    input [`DATA] most_live,
    input [`DATA] first_stack_size,
    input [`DATA] most_stack,
    input past_limit,

    input [`CALL] call,
    input [`APPEAL] appeal,
    input [`DATA] detail,
    input [`DATA] top,
    input [`DATA] top_root,
    input [`DATA] sp,
    input [`DATA] floor,
    input [`DATA] hp,
    input indirection,
    output attention,
    output reg [`DATA] heap_end,
    output reg [`DATA] stack_size,

    output reg [`REQUEST] request,
    output reg [`WINDOW] stored,
    input ready,
    input [`WINDOW] fetched,

    output reg collect,
    input collected,
    input [`DATA] collected_sp,
    input [`DATA] collected_hp,

    output done,
    output reg [`DATA] new_top,
    output reg [`DATA] new_root,
    output reg [`DATA] new_sp,
    output reg [`DATA] new_floor,
    output reg [`DATA] new_hp,
    output reg [`STEP] new_step,
    output reg [`STOP] halt
);
  localparam STATE_BITS = 4;
  localparam [STATE_BITS-1:0]
      IDLE = 0, DONE = 1, SPILL = 2, COLLECTING = 3, TOP = 4, TOP_ROOT = 5, GROW = 6, JUDGE = 7,
      PROBE = 8, SEARCH = 9, BARRIER = 10, BARRIER_ROOTS = 11, VALUE_LOAD = 12, VALUE_STORE = 13, LEAVE = 14, LEFT = 15;
  // The entries of `catch a h f`, from the lowest.
  localparam FRAME = 4, ON_FAULT = 0, ON_EXCEPTION = 1, OWN = 3;
  reg [STATE_BITS-1:0] state;

  `include "large_nodes.vh"
  `include "large_access.vh"

  reg [`DATA] indirections_left;
  reg overflowed;
  reg pressed;  // the collection is for want of room
  reg [`DATA] needed, wanted;
  reg [`DATA] at, repeated;
  reg [`STOP] if_uncaught;
  reg is_catch;

  wire [`DATA] word = fetched[`AT(0)];
  wire [`DATA] heap_size = heap_end - heap_start;
  wire [`DATA] live = new_hp - heap_start;
  wire [`LENGTH] depth = sp[`LENGTH] - floor[`LENGTH] + 1'b1;

  // A collection waits for the top to be unwound, so that it finds any selection that is under way ready to finish.
  wire heap_full = hp > heap_end;
  wire stack_full = sp >= stack_size;
  assign attention =
      overflowed || stack_full || (heap_full && !has_tag(top, `TAG_AP)) || (indirection && indirections_left == 0) ||
      indirections_left[`SIGN_BIT];
  assign done = state == DONE && ready;

  task stop(input [`STOP] reason);
    begin
      halt <= reason;
      state <= IDLE;
    end
  endtask

  task seek_catch(input [`DATA] barrier, input [`STOP] failure);
    begin
      new_floor <= barrier;
      if (barrier == 0) stop(failure);
      else load(`SPACE_NODES, barrier - FRAME, FRAME, BARRIER);
    end
  endtask

  task raise(input [`DATA] value, input [`STOP] failure);
    begin
      new_step <= `STEP_PRIMITIVE;
      stored[`AT(0)] <= value;
      if_uncaught <= failure;
      if (hp + `HANDLER_WORDS > heap_end + heap_slack) stop(`STOP_HEAP_OVERFLOW);
      else seek_catch(floor, failure);
    end
  endtask

  // The halt codes of the faults are in the order of their numbers.
  task raise_fault(input [`DATA] fault);
    raise(node_of(`TAG_INT, fault), `STOP_NON_TERMINATION + fault[`STOP]);
  endtask

  task begin_collection(input [`DATA] words);
    begin
      new_step <= `STEP_COLLECT;
      needed <= words;
      pressed <= heap_full || words != 0;
      store_word(`SPACE_NODES, sp, top, SPILL);
    end
  endtask

  // `grownHeap` of machines/reduceron/isa/large/sizes.ts.
  function [`DATA] room_for(input [`DATA] work);
    room_for = work <= `GROWTH_KNEE ? work * `GROWTH_STEEP : work * `GROWTH_GENTLE + `GROWTH_OFFSET;
  endfunction

  task grow_stack;
    reg [`DATA] grown;
    begin
      grown = 2 * stack_size < most_stack ? 2 * stack_size : most_stack;
      if (stack_size == most_stack) raise_fault(`FAULT_STACK_OVERFLOW);
      else if (grown + `STACK_SLACK > STACK_WORDS) stop(`STOP_STACK_OUTGROWN);
      else {stack_size, state} <= {grown, DONE};
    end
  endtask

  task read_root(input [`DATA] entry, input [STATE_BITS-1:0] following);
    begin
      at <= entry;
      load(`SPACE_ROOTS, entry, 1, following);
    end
  endtask

  task store_value;
    integer k;
    begin
      for (k = 0; k < `WINDOW_WORDS; k = k + 1)
        stored[`AT(k)] <= fetched[`AT(k)] | (k[`LENGTH] + 1'b1 == depth ? `END_FLAG : 0);
      new_hp <= hp + `LENGTH_AS_DATA(depth);
      store(`SPACE_HEAP, hp, depth, LEAVE);
    end
  endtask

  // With the roots of a `catch` loaded: it is to become the application at `hp`.
  task leave_catch;
    begin
      new_top <= node_of(`TAG_AP, hp);
      new_root <= word;
      new_sp <= new_floor - FRAME;
      new_floor <= fetched[`AT(OWN)] & ~`SIGN_FLAG;
    end
  endtask

  always @(posedge clk) begin
    request <= 0;
    collect <= 0;
    if (indirection) indirections_left <= indirections_left - 1;

    if (!running) begin
      halt <= `STOP_NONE;
      state <= IDLE;
      if (launch) begin
        heap_end <= heap_start + first_heap_size;
        stack_size <= first_stack_size;
        indirections_left <= first_heap_size;
        overflowed <= 0;
      end
    end else if (ready)
      case (state)
        IDLE:
          if (call == `CALL_ATTENTION || call == `CALL_RETURN || appeal != `APPEAL_NONE) begin
            {new_top, new_root, new_sp, new_floor, new_hp} <= {top, top_root, sp, floor, hp};
            overflowed <= 0;
            if (call == `CALL_RETURN) begin
              new_step <= `STEP_PRIMITIVE;
              store_word(`SPACE_NODES, sp, top, VALUE_LOAD);
            end else if (appeal == `APPEAL_RAISE) raise(detail, `STOP_EXCEPTION);
            else if (appeal == `APPEAL_FAULT || overflowed) raise_fault(overflowed ? `FAULT_HEAP_OVERFLOW : detail);
            else if (stack_full) begin
              new_step <= `STEP_GROW;
              read_root(sp - 1, PROBE);
            end else begin_collection(appeal == `APPEAL_ROOM ? detail : 0);
          end

        // ---- Collection

        SPILL: begin
          collect <= 1;
          store_word(`SPACE_ROOTS, sp, top_root, COLLECTING);
        end
        COLLECTING:
          if (past_limit) stop(`STOP_CYCLE_LIMIT);
          else if (collected) begin
            {new_sp, new_hp} <= {collected_sp, collected_hp};
            load(`SPACE_NODES, collected_sp, 1, TOP);
          end
        TOP: begin
          new_top <= word;
          load(`SPACE_ROOTS, new_sp, 1, TOP_ROOT);
        end
        TOP_ROOT: begin
          new_root <= word;
          wanted <= room_for(live + new_sp + 1) + 2 * needed;
          state <= GROW;
        end
        GROW: begin
          if (wanted > heap_size) heap_end <= heap_start + (wanted < most_heap ? wanted : most_heap);
          state <= JUDGE;
        end
        JUDGE: begin
          indirections_left <= heap_size;
          overflowed <= pressed && (live + needed > heap_size - (heap_size >> 2) || live > most_live);
          if (heap_end + heap_slack > HEAP_WORDS) stop(`STOP_HEAP_OUTGROWN);
          else state <= DONE;
        end

        // ---- The stack is a path through the graph. If it has a root twice, it can only go round again.

        PROBE, SEARCH: begin
          if (state == PROBE) repeated <= word;
          if (state == SEARCH && word == repeated) raise_fault(`FAULT_NON_TERMINATION);
          else if (at == 0 || (state == PROBE && word == `SINK)) grow_stack;
          else read_root(at - 1, state == PROBE && word[`SIGN_BIT] ? PROBE : SEARCH);
        end

        // ---- The nearest `catch a h f` becomes `h e` or `f n`

        BARRIER: begin
          is_catch <= fetched[`AT(OWN)] == `CATCH_NODE;
          stored[`AT(1)] <= (if_uncaught == `STOP_EXCEPTION ? fetched[`AT(ON_EXCEPTION)] : fetched[`AT(ON_FAULT)]) | `END_FLAG;
          load(`SPACE_ROOTS, new_floor - FRAME, FRAME, BARRIER_ROOTS);
        end
        BARRIER_ROOTS:
          if (is_catch) begin
            leave_catch;
            new_hp <= hp + `HANDLER_WORDS;
            store(`SPACE_HEAP, hp, `HANDLER_WORDS, DONE);
          end else seek_catch(fetched[`AT(OWN)] & ~`SIGN_FLAG, if_uncaught);

        // ---- `catch a h f` becomes a copy of the value above it

        VALUE_LOAD: load(`SPACE_NODES, floor, depth, VALUE_STORE);
        VALUE_STORE: store_value;
        LEAVE: load(`SPACE_ROOTS, floor - FRAME, FRAME, LEFT);
        LEFT: begin
          leave_catch;
          state <= DONE;
        end

        default: state <= IDLE;
      endcase
  end
endmodule
