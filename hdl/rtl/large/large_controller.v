// All that `large` adds to the four rules and the barriers. Both machines have the same controller, and differ in how
// many cycles their memories take over its loads and stores.
//
// Holds:  the executor, the block engine, the supervisor, the collector, the arithmetic unit and the host port.
// Timing: the reducer raises `call` for one cycle, which is the controller's first, and holds its registers still.
//         `finished` is high in the cycle after the controller's last, and the reducer then takes the new ones.
`include "large_core.vh"
`include "units.vh"

module large_controller #(
    parameter HEAP_WORDS = 4096,
    parameter STACK_WORDS = 4096,
    parameter SCRATCH_WORDS = 4096
) (
    input clk,
    input launch,  // a run starts
    input running,
    input [`SETTINGS] settings,
    input past_limit,

    // A request moves up to a window of words. `ready` says that the next may be made, and that a load is on `fetched`.
    output [`REQUEST] request,
    output [`WINDOW] stored,
    input ready,
    input [`WINDOW] fetched,

    // The reducer's registers. Entry `sp` of the stack is the top, and entry `floor` the lowest above the barrier.
    input [`DATA] top,
    input [`DATA] top_root,
    input [`DATA] sp,
    input [`DATA] floor,
    input [`DATA] hp,
    input [`DATA] root,  // of the primitive on top
    input [`WINDOW] arguments,
    input indirection,  // the step that has just ended unwound one
    input [`CALL] call,
    output attention,  // the reducer must call before its next rule
    output finished,
    output [`DATA] new_top,
    output [`DATA] new_root,  // which `new_top` overwrites if the step is a primitive
    output [`DATA] new_sp,
    output [`DATA] new_floor,
    output [`DATA] new_hp,
    output [`STEP] new_step,

    // host_port.v describes these.
    output call_valid,
    output [`DATA] call_data,
    input call_ready,
    input answer_valid,
    input [`DATA] answer_data,
    output answer_ready,
    output crossing,
    output stalled,

    output [`STOP] halt,
    output [`NUMBER] a,
    output [`NUMBER] b,
    output [`DATA] length,
    output [`DATA] heap_end,
    output [`DATA] stack_size
);
  wire [`DATA] heap_start = settings[`SET_HEAP_START];
  wire unused_settings = &settings;

  // The last value of a run is given to `exit`.
  reg was_exiting;
  wire exiting = call == `CALL_EXIT || was_exiting;
  always @(posedge clk) was_exiting <= running && exiting;
  wire [`DATA] prim = exiting ? `EXIT_NODE : top;

  wire [`REQUEST] executor_request, engine_request, supervisor_request, collector_request;
  wire [`WINDOW] executor_stored, engine_stored, supervisor_stored, collector_stored;
  wire [`STOP] executor_halt, engine_halt, supervisor_halt, collector_halt;
  assign request = executor_request | engine_request | supervisor_request | collector_request;
  assign stored =
      collector_request[`REQUEST_ACCESS] != `ACCESS_NONE ? collector_stored :
      supervisor_request[`REQUEST_ACCESS] != `ACCESS_NONE ? supervisor_stored :
      engine_request[`REQUEST_ACCESS] != `ACCESS_NONE ? engine_stored : executor_stored;
  assign halt = supervisor_halt != `STOP_NONE ? supervisor_halt : executor_halt | engine_halt | collector_halt;

  wire executor_computes, engine_computes, unit_done;
  wire [`OPERATION] engine_operation;
  wire [`NUMBER] engine_a, engine_b, engine_c, unit_result, unit_high;
  arithmetic_unit arithmetic (
      .clock(clk), .reset(!running), .start(executor_computes || engine_computes),
      .operation(engine_computes ? engine_operation : top[`PRIM_OPERATION]),
      .a(engine_computes ? engine_a : a), .b(engine_computes ? engine_b : b), .c(engine_c),
      .done(unit_done), .result(unit_result), .high(unit_high)
  );

  wire host_start, host_done, host_failed;
  wire [`NUMBER] host_answer;
  host_port host (
      .clk(clk), .running(running), .start(host_start), .operation(top), .a(a), .b(b),
      .done(host_done), .failed(host_failed), .answer(host_answer), .crossing(crossing), .stalled(stalled),
      .call_valid(call_valid), .call_data(call_data), .call_ready(call_ready),
      .answer_valid(answer_valid), .answer_data(answer_data), .answer_ready(answer_ready)
  );

  wire block_start, block_done, executed;
  wire [`DATA] block_to, block_from, block_count, value, free;
  wire [`NUMBER] block_result;
  wire [`APPEAL] appeal;
  large_executor executor (
      .clk(clk), .running(running), .start(call == `CALL_PRIMITIVE || call == `CALL_EXIT), .prim(prim),
      .arguments({exiting ? top : arguments[`ARGUMENT(1)], arguments[`FIRST(`WINDOW_WORDS-1)]}),
      .hp(hp), .heap_start(heap_start), .heap_end(heap_end),
      .false_node(settings[`SET_FALSE]), .true_node(settings[`SET_TRUE]), .unit_node(settings[`SET_UNIT]),
      .nil_node(settings[`SET_NIL]), .cons_node(settings[`SET_CONS]), .result_node(settings[`SET_RESULT]),
      .request(executor_request), .stored(executor_stored), .ready(ready), .fetched(fetched[`FIRST(`NUMBER_WORDS)]),
      .a(a), .b(b), .length(length), .unit_start(executor_computes), .host_start(host_start),
      .computed(unit_done || host_done), .host_failed(host_failed), .answer(host_done ? host_answer : unit_result),
      .block_start(block_start), .block_to(block_to), .block_from(block_from), .block_count(block_count),
      .block_done(block_done), .block_result(block_result),
      .done(executed), .appeal(appeal), .value(value), .free(free), .halt(executor_halt)
  );

  large_block_engine engine (
      .clk(clk), .running(running), .start(block_start), .operation(top[`PRIM_OPERATION]),
      .first_to(block_to), .first_from(block_from), .first_count(block_count), .operand(a),
      .request(engine_request), .stored(engine_stored), .ready(ready), .fetched(fetched),
      .unit_start(engine_computes), .unit_operation(engine_operation),
      .unit_a(engine_a), .unit_b(engine_b), .unit_c(engine_c),
      .unit_done(unit_done), .unit_result(unit_result), .unit_high(unit_high),
      .done(block_done), .result(block_result), .halt(engine_halt)
  );

  wire collect, collected, supervised;
  wire [`DATA] collected_sp, collected_hp;
  wire [`DATA] supervised_top, supervised_root, supervised_sp, supervised_floor, supervised_hp;
  wire [`STEP] supervised_step;
  large_supervisor #(.HEAP_WORDS(HEAP_WORDS), .STACK_WORDS(STACK_WORDS)) supervisor (
      .clk(clk), .running(running), .launch(launch), .heap_start(heap_start),
      .first_heap_size(settings[`SET_HEAP_SIZE]), .most_heap(settings[`SET_MOST_HEAP]),
      .heap_slack(settings[`SET_HEAP_SLACK]), .most_live(settings[`SET_MOST_LIVE]),
      .first_stack_size(settings[`SET_STACK_SIZE]), .most_stack(settings[`SET_MOST_STACK]), .past_limit(past_limit),
      .call(call), .appeal(appeal), .detail(value), .top(top), .top_root(top_root), .sp(sp), .floor(floor), .hp(hp),
      .indirection(indirection), .attention(attention), .heap_end(heap_end), .stack_size(stack_size),
      .request(supervisor_request), .stored(supervisor_stored), .ready(ready), .fetched(fetched),
      .collect(collect), .collected(collected), .collected_sp(collected_sp), .collected_hp(collected_hp),
      .done(supervised), .new_top(supervised_top), .new_root(supervised_root), .new_sp(supervised_sp),
      .new_floor(supervised_floor), .new_hp(supervised_hp), .new_step(supervised_step), .halt(supervisor_halt)
  );

  large_collector #(.SCRATCH_WORDS(SCRATCH_WORDS)) collector (
      .clk(clk), .running(running), .launch(launch), .start(collect),
      .heap_start(heap_start), .cells(settings[`SET_CELLS]), .top(top), .first_sp(sp), .floor(floor),
      .request(collector_request), .stored(collector_stored), .ready(ready), .fetched(fetched),
      .done(collected), .sp(collected_sp), .free(collected_hp), .halt(collector_halt)
  );

  assign finished = executed || supervised;
  assign new_top = executed ? value : supervised_top;
  assign new_root = executed ? root : supervised_root;
  assign new_sp = executed ? sp - `LANE_AS_DATA(top[`PRIM_ARITY]) : supervised_sp;
  assign new_floor = executed ? floor : supervised_floor;
  assign new_hp = executed ? free : supervised_hp;
  assign new_step = executed ? `STEP_PRIMITIVE : supervised_step;
endmodule
