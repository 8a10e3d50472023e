// The rules of Figure 3, eight words at a time, and the barriers of `seq` and `catch`.
//
// Holds:  the top entry of both stacks, the stack and heap pointers, the floor, the spine of the body being unfolded,
//         and the update that the last rule left to be written.
// Timing: the last cycle of every step asks for what the next will need: the eight entries under the new top, as it
//         writes those that are new, and the eight words of heap or code that the top points to. They are there in the
//         next step's second cycle. The heap is idle in the first, and takes the update then.
//
//   swap             FETCH SWAP                                                                     2
//   unwind           FETCH UNWIND                                                                   2
//   unfold           FETCH, OPEN for the Start word and 7 more, BODY for each further 8, SPINE      3 + floor(s / 8)
//   quick primitive  FETCH PRIMITIVE RESULT                                                         3
//   other primitive  FETCH PRIMITIVE, the controller's time, CALLED                                 3 + c
//   barrier          FETCH PRIMITIVE                                                                2
//   return to seq    FETCH, SWAP or OPEN, DESCEND RETURN                                            4
//   return to catch  the same, the controller's time, CALLED                                        5 + c
//   attention        FETCH, the controller's time, CALLED                                           2 + c
`include "large_core.vh"

module large_wide_reducer (
    input clk,
    input start,
    input running,
    input [`DATA] entry_node,
    input [`DATA] false_node,
    input [`DATA] true_node,
    input [`DATA] heap_start,

    output reg code_enable,
    output reg [`DATA] code_address,
    input [`WINDOW] code,

    output reg heap_enable,
    output reg [`DATA] heap_address,
    output reg [`WINDOW_WORDS-1:0] heap_write,
    output reg [`WINDOW] heap_stored,
    input [`WINDOW] heap,

    output reg stack_enable,
    output reg [`DATA] stack_address,
    output reg [`WINDOW_WORDS-1:0] nodes_write,
    output reg [`WINDOW_WORDS-1:0] roots_write,
    output reg [`WINDOW] nodes_stored,
    output reg [`WINDOW] roots_stored,
    input [`WINDOW] nodes,
    input [`WINDOW] roots,

    // large_controller.v describes the rest.
    output reg [`DATA] top,
    output reg [`DATA] top_root,
    output reg [`DATA] sp,
    output reg [`DATA] floor,
    output reg [`DATA] hp,
    output reg [`DATA] root,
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

  localparam [3:0]
      IDLE = 0, FETCH = 1, SWAP = 2, UNWIND = 3, OPEN = 4, BODY = 5, SPINE = 6,
      PRIMITIVE = 7, RESULT = 8, CALLED = 9, DESCEND = 10, RETURN = 11;
  localparam LAST = `WINDOW_WORDS - 1;
  localparam [`WINDOW_WORDS-1:0] ALL_LANES = {`WINDOW_WORDS{1'b1}};
  reg [3:0] state;

  // `value` is to overwrite `root`. The application on top was read before that, so its `stale` lane is replaced.
  reg [`DATA] value;
  reg updating;
  reg [`WINDOW_WORDS-1:0] stale;

  reg [`WINDOW] spine;
  reg [`DATA] body_size;
  reg [`DATA] words_after;  // how many words of the body follow lane 0 of `code`
  reg second_chunk;

  wire [`DATA] second = nodes[`ARGUMENT(1)];
  wire [`DATA] under = sp - floor;  // the entries between the top and the barrier
  wire [`DATA] prim_arity = `LANE_AS_DATA(top[`PRIM_ARITY]);
  wire [`LANE_INDEX] prim_root_lane = -top[`PRIM_ARITY];
  wire [`DATA] fun_arity = `LENGTH_AS_DATA(code[`FUN_ARITY]);
  wire [`LANE_INDEX] fun_root_lane = -fun_arity[`LANE_INDEX];
  wire [`DATA] remaining = state == OPEN ? code[`AT(0)] >> `FUN_SIZE_SHIFT : words_after;

  wire is_quick;
  wire [`DATA] quick_result;
  large_quick_unit quick_unit (
      .is_quick(top[`PRIM_IS_QUICK]), .operation(top[`PRIM_OPERATION]), .x(second), .y(nodes[`ARGUMENT(2)]),
      .false_node(false_node), .true_node(true_node), .applies(is_quick), .result(quick_result)
  );

  task read_stack(input [`DATA] above);
    begin
      stack_enable <= 1;
      stack_address <= above - `WINDOW_WORDS;
    end
  endtask

  // The last cycle of a step.
  task advance(input [`DATA] next_top, input [`DATA] next_sp);
    begin
      top <= next_top;
      sp <= next_sp;
      read_stack(next_sp);
      code_enable <= is_fun(next_top);
      code_address <= start_of(next_top);
      heap_enable <= has_tag(next_top, `TAG_AP);
      heap_address <= address_of(next_top);
      retired <= state != IDLE;
      state <= FETCH;
    end
  endtask

  // The redex whose root is `at` has become `result`.
  task reduce(input [`DATA] result, input [`DATA] at, input [`DATA] next_sp);
    begin
      value <= result;
      root <= at;
      top_root <= at;
      updating <= 1;
      advance(result, next_sp);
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

  // All that is above the barrier is a value.
  task descend;
    if (floor == 0) call_controller(`CALL_EXIT);
    else begin
      step <= `STEP_PRIMITIVE;
      read_stack(floor);
      state <= DESCEND;
    end
  endtask

  // `unwind` of Figure 4. The head becomes the top, and the other nodes go to the last lanes of the window under it.
  task push(input [`DATA] origin);
    reg [`WINDOW] application;
    reg [`LANE_INDEX] growth, source;
    reg [`DATA] head;
    integer k;
    begin
      for (k = 0; k <= LAST; k = k + 1)
        application[`AT(k)] = state == SPINE ? spine[`AT(k)] : stale[k] ? value | `END_FLAG : heap[`AT(k)];
      growth = last_lane(application);
      head = application[`AT(growth)] & ~`END_FLAG;
      for (k = 0; k <= LAST; k = k + 1) begin
        source = k[`LANE_INDEX] + growth;
        nodes_stored[`AT(k)] <= application[`AT(source)];
        roots_stored[`AT(k)] <= origin + `LANE_AS_DATA(source);
      end
      nodes_write <= ~(ALL_LANES >> growth);
      roots_write <= ~(ALL_LANES >> growth);
      top_root <= origin + `LANE_AS_DATA(growth);
      indirection <= state == UNWIND && growth == 0 && has_tag(head, `TAG_AP);
      advance(head, sp + `LANE_AS_DATA(growth));
    end
  endtask

  // `inst` of Figure 4.
  function [`DATA] instantiated(input [`DATA] word);
    reg [`LANE_INDEX] lane;
    begin
      lane = ~word[`VALUE_SHIFT+:`LANE_BITS];
      if (word[`SIGN_BIT] && has_tag(word, `TAG_BOX)) instantiated = nodes[`AT(lane)] | (word & `END_FLAG);
      else if (word[`SIGN_BIT] && has_tag(word, `TAG_AP)) instantiated = (word & ~`SIGN_FLAG) + (hp << `VALUE_SHIFT);
      else instantiated = word;
    end
  endfunction

  // Writes eight words of the body. Lane 0 of the first eight is the Start word.
  task instantiate;
    reg [`WINDOW] chunk;
    reg [`WINDOW_WORDS-1:0] lanes;
    integer k;
    begin
      for (k = 0; k <= LAST; k = k + 1) chunk[`AT(k)] = instantiated(code[`AT(k)]);
      lanes = remaining <= LAST ? ALL_LANES >> ~remaining[`LANE_INDEX] : ALL_LANES;
      heap_enable <= 1;
      heap_stored <= chunk;
      if (state == OPEN) begin
        heap_address <= hp - 1;
        heap_write <= lanes & (ALL_LANES << 1);
        spine <= chunk >> `DATA_BITS;
        body_size <= remaining;
        root <= fun_arity == 0 ? top_root : roots[`AT(fun_root_lane)];
        sp <= sp - fun_arity;
      end else begin
        heap_address <= heap_address + `WINDOW_WORDS;
        heap_write <= lanes;
        if (second_chunk) spine[`AT(LAST)] <= chunk[`AT(0)];
      end
      second_chunk <= state == OPEN;
      words_after <= remaining - `WINDOW_WORDS;
      state <= remaining <= LAST ? SPINE : BODY;
    end
  endtask

  wire [`DATA] root_lane = root - address_of(top);

  always @(posedge clk) begin
    {heap_enable, stack_enable, retired, indirection, updating} <= 0;
    {heap_write, nodes_write, roots_write} <= 0;
    call <= `CALL_NONE;
    // The code is read two chunks ahead of the one that is being written.
    code_enable <= state == OPEN || state == BODY || (state == FETCH && is_fun(top) && !attention);
    code_address <= code_address + `WINDOW_WORDS;

    case (state)
      IDLE:
        if (start) begin
          halt <= `STOP_NONE;
          top_root <= `SINK;
          floor <= 0;
          hp <= heap_start;
          advance(entry_node, 0);
        end

      FETCH: begin
        if (updating) begin
          heap_enable <= 1;
          heap_address <= root;
          heap_write <= 1;
          heap_stored[`AT(0)] <= value | `END_FLAG;
        end
        stale <= updating && root_lane <= LAST ? 1 << root_lane[`LANE_INDEX] : 0;
        if (attention) call_controller(`CALL_ATTENTION);
        else if (swaps(top)) {step, state} <= {`STEP_SWAP, SWAP};
        else if (has_tag(top, `TAG_AP)) {step, state} <= {`STEP_UNWIND, UNWIND};
        else if (is_fun(top)) {step, state} <= {`STEP_UNFOLD, OPEN};
        else {step, state} <= {`STEP_PRIMITIVE, PRIMITIVE};
      end

      SWAP:
        if (under == 0) descend;
        else if (swaps(second)) stop(`STOP_APPLIED_VALUE);
        else begin
          nodes_stored[`ARGUMENT(1)] <= top;
          nodes_write[LAST] <= 1;
          advance(second, sp);
        end

      UNWIND, SPINE: begin
        if (state == SPINE) begin
          value <= node_of(`TAG_AP, hp);
          updating <= 1;
          hp <= hp + body_size;
        end
        push(state == SPINE ? hp : address_of(top));
      end

      OPEN, BODY:
        if (state == OPEN && code[`FUN_IS_TABLE]) stop(`STOP_APPLIED_TABLE);
        else if (state == OPEN && under < fun_arity) descend;
        else instantiate;

      PRIMITIVE: begin
        root <= roots[`AT(prim_root_lane)];
        value <= quick_result;
        if (under < prim_arity) stop(`STOP_TOO_FEW_ARGUMENTS);
        else if (is_quick) state <= RESULT;
        else if (top[`PRIM_ROUTINE] != `ROUTINE_BARRIER) call_controller(`CALL_PRIMITIVE);
        else begin
          // The primitive stays as the barrier, with the floor before it as its root. A `catch` lets go of its subject.
          nodes_stored[`ARGUMENT(1)] <= top;
          nodes_stored[`ARGUMENT(2)] <= 0;
          nodes_write[LAST-:2] <= {1'b1, top == `CATCH_NODE};
          roots_stored[`ARGUMENT(1)] <= floor | `SIGN_FLAG;
          roots_write[LAST] <= 1;
          top_root <= `SINK;
          floor <= sp + 1;
          advance(second, sp + 1);
        end
      end

      RESULT: reduce(value, root, sp - 2);

      DESCEND: state <= RETURN;

      RETURN:
        if (second == `CATCH_NODE) call_controller(`CALL_RETURN);
        else begin
          floor <= roots[`ARGUMENT(1)] & ~`SIGN_FLAG;
          reduce(nodes[`ARGUMENT(3)], roots[`ARGUMENT(3)], floor - 3);
        end

      default:
        if (finished) begin
          floor <= new_floor;
          hp <= new_hp;
          step <= new_step;
          reduce(new_top, new_root, new_sp);
          updating <= new_step == `STEP_PRIMITIVE;
        end
    endcase

    if (!running && !start) state <= IDLE;
  end
endmodule
