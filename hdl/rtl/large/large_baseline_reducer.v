// The rules of Figure 3, one word at a time, and the barriers of `seq` and `catch`.
//
// Holds:  the top two nodes of the stack, the stack and heap pointers, the floor, and a primitive's arguments. Every node
//         but the top is in memory too, and so is every root.
// Timing: a state is a cycle, and makes at most one access. What it reads is on `fetched` two states later.
//
//   swap             DISPATCH SWAP                                                                        2
//   unwind           for each node, DISPATCH (the first) or PUSH_READ, then PUSH_ROOT PUSH_NODE           3n
//   unfold           DISPATCH FUN_WAIT FUN_START FUN_ROOT                                                 4
//                    for each word, BODY_WORD BODY_WRITE, with BODY_WAIT BODY_ARGUMENT between for a Var  + 2s + 2v
//                    the spine as an unwind, from SPINE_READ                                              + 3n
//   quick primitive  DISPATCH GATHER GATHER APPLY RESULT                                                  5
//   other primitive  DISPATCH, GATHER for each argument, APPLY, the controller's time, CALLED UPDATE      4 + a + c
//   barrier          DISPATCH BARRIER_FLOOR BARRIER_SUBJECT, with BARRIER_RELEASE before the last for catch  3, 4
//   return to seq    DISPATCH FUN_WAIT FUN_START, and the five states from RETURN_LINK                    8
//   return to catch  the same as far as RETURN_KIND, the controller's time, CALLED UPDATE                 7 + c
//   attention        DISPATCH, the controller's time, CALLED UPDATE                                       3 + c
`include "large_core.vh"

module large_baseline_reducer (
    input clk,
    input start,
    input running,
    input [`DATA] entry_node,
    input [`DATA] false_node,
    input [`DATA] true_node,
    input [`DATA] heap_start,

    output reg [`SPACE] space,
    output reg [`DATA] address,
    output reg writing,
    output reg [`DATA] stored,
    input [`DATA] fetched,

    // large_controller.v describes the rest.
    output reg [`DATA] top,
    output reg [`DATA] top_root,
    output reg [`DATA] sp,
    output reg [`DATA] floor,
    output reg [`DATA] hp,
    output reg [`DATA] root,
    output [`WINDOW] arguments,
    output reg indirection,
    output reg [`CALL] call,
    input attention,
    input finished,
    input [`DATA] new_top,
    input [`DATA] new_root,
    input [`DATA] new_sp,
    input [`DATA] new_floor,
    input [`DATA] new_hp,
    input [`STEP] new_step,

    output reg retired,
    output reg [`STEP] step,
    output reg [`STOP] halt
);
  `include "large_nodes.vh"

  localparam [4:0]
      IDLE = 0, DISPATCH = 1, SWAP = 2, PUSH_READ = 3, PUSH_ROOT = 4, PUSH_NODE = 5,
      FUN_WAIT = 6, FUN_START = 7, FUN_ROOT = 8,
      BODY_WORD = 9, BODY_WAIT = 10, BODY_ARGUMENT = 11, BODY_WRITE = 12, SPINE_READ = 13,
      GATHER = 14, APPLY = 15, RESULT = 16, CALLED = 17, UPDATE = 18,
      BARRIER_FLOOR = 19, BARRIER_RELEASE = 20, BARRIER_SUBJECT = 21,
      RETURN_LINK = 22, RETURN_KIND = 23, RETURN_FLOOR = 24, RETURN_VALUE = 25, RETURN_UPDATE = 26;
  reg [4:0] state;

  reg [`DATA] second;
  reg second_due;  // the step before ended as it read `second`
  reg [`FIRST(`WINDOW_WORDS-1)] deeper;  // the arguments after the first
  reg [`LANE_INDEX] gathered;

  reg [`DATA] at;  // the next word of the body in the code, or the node being pushed in the heap
  reg [`DATA] held;  // a word on its way to the heap
  reg [`DATA] origin;  // where the body starts in the heap
  reg [`DATA] redex;  // the entry that its spine replaces
  reg [`DATA] words_left;
  reg first;  // the node being pushed takes the place of the top
  reg [1:0] root_due;  // follows an unfold's read of its root through the memory's two stages

  assign arguments = {second, deeper};
  wire [`DATA] under = sp - floor;  // the entries between the top and the barrier
  wire [`DATA] prim_arity = `LANE_AS_DATA(top[`PRIM_ARITY]);
  wire [`DATA] fun_arity = `LENGTH_AS_DATA(fetched[`FUN_ARITY]);
  wire [`LANE_INDEX] arriving_lane = -gathered;

  wire is_quick;
  wire [`DATA] quick_result;
  large_quick_unit quick_unit (
      .is_quick(top[`PRIM_IS_QUICK]), .operation(top[`PRIM_OPERATION]), .x(second), .y(deeper[`ARGUMENT(2)]),
      .false_node(false_node), .true_node(true_node), .applies(is_quick), .result(quick_result)
  );

  task read(input [`SPACE] from, input [`DATA] offset, input [4:0] following);
    {space, address, state} <= {from, offset, following};
  endtask

  task write(input [`SPACE] to, input [`DATA] offset, input [`DATA] content, input [4:0] following);
    begin
      {writing, stored} <= {1'b1, content};
      read(to, offset, following);
      retired <= following == DISPATCH && state != IDLE;
    end
  endtask

  task call_controller(input [`CALL] reason);
    begin
      call <= reason;
      state <= CALLED;
    end
  endtask

  task stop(input [`STOP] reason);
    begin
      halt <= reason;
      state <= IDLE;
    end
  endtask

  // A primitive reads its arguments from the second on, then its root, then the node that its result will lie on.
  task gather(input [`DATA] count);
    begin
      if (count + 1 == prim_arity) read(`SPACE_ROOTS, sp - prim_arity, GATHER);
      else if (count == prim_arity) read(`SPACE_NODES, sp - 1 - prim_arity, APPLY);
      else read(`SPACE_NODES, sp - 2 - count, GATHER);
      gathered <= count[`LANE_INDEX] + 1'b1;
    end
  endtask

  // The next word is read before this one is written. After the last, so is the node that the spine will lie on.
  task instantiate(input [`DATA] node);
    begin
      held <= node;
      if (words_left == 1) read(`SPACE_NODES, redex - 1, BODY_WRITE);
      else read(`SPACE_CODE, at, BODY_WRITE);
    end
  endtask

  always @(posedge clk) begin
    {writing, retired, indirection, second_due} <= 0;
    call <= `CALL_NONE;
    if (second_due) second <= fetched;
    root_due <= {root_due[0], state == FUN_ROOT};
    if (root_due[1]) root <= fetched;

    case (state)
      IDLE:
        if (start) begin
          halt <= `STOP_NONE;
          top <= entry_node;
          top_root <= `SINK;
          {sp, floor} <= 0;
          hp <= heap_start;
          write(`SPACE_ROOTS, 0, `SINK, DISPATCH);
        end

      DISPATCH: begin
        first <= 1;
        if (attention) call_controller(`CALL_ATTENTION);
        else if (swaps(top)) {step, state} <= {`STEP_SWAP, under == 0 ? FUN_WAIT : SWAP};
        else if (has_tag(top, `TAG_AP)) begin
          step <= `STEP_UNWIND;
          at <= address_of(top);
          read(`SPACE_HEAP, address_of(top), PUSH_ROOT);
        end else if (is_fun(top)) begin
          step <= `STEP_UNFOLD;
          at <= start_of(top) + 1;
          read(`SPACE_CODE, start_of(top), FUN_WAIT);
        end else begin
          step <= `STEP_PRIMITIVE;
          if (under < prim_arity) stop(`STOP_TOO_FEW_ARGUMENTS);
          else if (top[`PRIM_ROUTINE] == `ROUTINE_BARRIER) write(`SPACE_NODES, sp, top, BARRIER_FLOOR);
          else gather(0);
        end
      end

      SWAP:
        if (swaps(second)) stop(`STOP_APPLIED_VALUE);
        else begin
          {top, second} <= {second, top};
          write(`SPACE_NODES, sp - 1, top, DISPATCH);
        end

      // ---- Unwind, which ends an unfold too

      PUSH_READ: begin
        second <= top;
        sp <= sp + 1;
        read(`SPACE_HEAP, at, PUSH_ROOT);
      end
      PUSH_ROOT: begin
        top_root <= at;
        write(`SPACE_ROOTS, sp, at, PUSH_NODE);
      end
      PUSH_NODE: begin
        top <= fetched & ~`END_FLAG;
        at <= at + 1;
        first <= 0;
        indirection <= step == `STEP_UNWIND && first && fetched[`END_BIT] && has_tag(fetched, `TAG_AP);
        // The first node covers no other, which leaves the memory free for the update that ends an unfold.
        if (first) write(`SPACE_HEAP, root, node_of(`TAG_AP, origin) | `END_FLAG, fetched[`END_BIT] ? DISPATCH : PUSH_READ);
        else write(`SPACE_NODES, sp - 1, second, fetched[`END_BIT] ? DISPATCH : PUSH_READ);
        if (first && step == `STEP_UNWIND) writing <= 0;
      end

      // ---- Unfold

      FUN_WAIT: state <= FUN_START;
      FUN_START:
        if (!swaps(top) && fetched[`FUN_IS_TABLE]) stop(`STOP_APPLIED_TABLE);
        else if (swaps(top) || under < fun_arity) begin
          step <= `STEP_PRIMITIVE;
          if (floor == 0) call_controller(`CALL_EXIT);
          else read(`SPACE_NODES, floor - 1, RETURN_LINK);
        end else begin
          origin <= hp;
          redex <= sp - fun_arity;
          words_left <= fetched >> `FUN_SIZE_SHIFT;
          at <= at + 1;
          read(`SPACE_CODE, at, FUN_ROOT);
        end
      FUN_ROOT: read(`SPACE_ROOTS, redex, BODY_WORD);
      BODY_WORD:
        if (fetched[`SIGN_BIT] && has_tag(fetched, `TAG_BOX)) begin
          held <= fetched;
          read(`SPACE_NODES, sp - 1 - address_of(fetched), BODY_WAIT);
        end else if (fetched[`SIGN_BIT] && has_tag(fetched, `TAG_AP))
          instantiate((fetched & ~`SIGN_FLAG) + (origin << `VALUE_SHIFT));
        else instantiate(fetched);
      BODY_WAIT: state <= BODY_ARGUMENT;
      BODY_ARGUMENT: instantiate(fetched | (held & `END_FLAG));
      BODY_WRITE: begin
        hp <= hp + 1;
        words_left <= words_left - 1;
        at <= words_left == 1 ? origin : at + 1;
        write(`SPACE_HEAP, hp, held, words_left == 1 ? SPINE_READ : BODY_WORD);
      end
      SPINE_READ: begin
        second <= fetched;
        sp <= redex;
        read(`SPACE_HEAP, at, PUSH_ROOT);
      end

      // ---- Primitive

      GATHER: begin
        if (gathered > 1) deeper[`AT(arriving_lane)] <= fetched;
        gather(`LANE_AS_DATA(gathered));
      end
      APPLY: begin
        root <= fetched;
        held <= quick_result;
        if (is_quick) state <= RESULT;
        else call_controller(`CALL_PRIMITIVE);
      end
      RESULT: begin
        {top, top_root, second} <= {held, root, fetched};
        sp <= sp - 2;
        write(`SPACE_HEAP, root, held | `END_FLAG, DISPATCH);
      end
      CALLED:
        if (finished) begin
          {top, top_root, sp, floor, hp, step} <= {new_top, new_root, new_sp, new_floor, new_hp, new_step};
          read(`SPACE_NODES, new_sp - 1, UPDATE);
        end
      UPDATE: begin
        second_due <= 1;
        write(`SPACE_HEAP, top_root, top | `END_FLAG, DISPATCH);
        if (step != `STEP_PRIMITIVE) writing <= 0;
      end

      // ---- The primitive stays as the barrier, with the floor before it as its root. A `catch` lets go of its subject.

      BARRIER_FLOOR: write(`SPACE_ROOTS, sp, floor | `SIGN_FLAG, top == `CATCH_NODE ? BARRIER_RELEASE : BARRIER_SUBJECT);
      BARRIER_RELEASE: write(`SPACE_NODES, sp - 1, 0, BARRIER_SUBJECT);
      BARRIER_SUBJECT: begin
        {top, top_root, second} <= {second, `SINK, top};
        {sp, floor} <= {2{sp + 32'd1}};
        write(`SPACE_ROOTS, sp + 1, `SINK, DISPATCH);
      end

      // ---- `seq a b` becomes `b`

      RETURN_LINK: read(`SPACE_ROOTS, floor - 1, RETURN_KIND);
      RETURN_KIND:
        if (fetched == `CATCH_NODE) call_controller(`CALL_RETURN);
        else begin
          sp <= floor - 3;
          read(`SPACE_NODES, floor - 3, RETURN_FLOOR);
        end
      RETURN_FLOOR: begin
        floor <= fetched & ~`SIGN_FLAG;
        read(`SPACE_ROOTS, sp, RETURN_VALUE);
      end
      RETURN_VALUE: begin
        top <= fetched;
        read(`SPACE_NODES, sp - 1, RETURN_UPDATE);
      end
      default: begin
        top_root <= fetched;
        second_due <= 1;
        write(`SPACE_HEAP, fetched, top | `END_FLAG, DISPATCH);
      end
    endcase

    if (!running && !start) state <= IDLE;
  end
endmodule
