// What the blocks of the `large` core agree on among themselves. No host or image depends on it.
`ifndef LARGE_CORE_VH
`define LARGE_CORE_VH
`include "large_isa.vh"

// Up to `WINDOW_WORDS consecutive words, the lowest address in lane 0.
`define WINDOW (`WINDOW_WORDS * `DATA_BITS - 1):0
`define AT(k) (k) * `DATA_BITS +: `DATA_BITS
`define FIRST(n) (n) * `DATA_BITS - 1:0
// A lane of a window, and a number of words from 0 to a whole window.
`define LANE_INDEX (`LANE_BITS - 1):0
`define LENGTH `LANE_BITS:0
`define LENGTH_AS_DATA(length) {{(`DATA_BITS - `LANE_BITS - 1){1'b0}}, length}
`define LANE_AS_DATA(lane) {{(`DATA_BITS - `LANE_BITS){1'b0}}, lane}

// In a window of the stack, the last lane is the entry under the top, and so the first argument.
`define ARGUMENT(k) `AT(`WINDOW_WORDS - (k))

// The memories, which on Baseline are parts of one.
`define SPACE 2:0
`define SPACE_HEAP 3'd0
`define SPACE_CODE 3'd1
`define SPACE_NODES 3'd2
`define SPACE_ROOTS 3'd3
`define SPACE_SCRATCH 3'd4

// A request of the controller is {access, space, length, address}. It lasts one cycle, and is 0 otherwise.
`define ACCESS 1:0
`define ACCESS_NONE 2'd0
`define ACCESS_LOAD 2'd1
`define ACCESS_APPLICATION 2'd2  // a load that may stop at an End mark or a forwarding address
`define ACCESS_STORE 2'd3
`define REQUEST (5 + `LANE_BITS + `DATA_BITS):0
`define REQUEST_ACCESS (4 + `LANE_BITS + `DATA_BITS) +: 2

// Why a reducer calls the controller.
`define CALL 2:0
`define CALL_NONE 3'd0
`define CALL_PRIMITIVE 3'd1
`define CALL_ATTENTION 3'd2  // a limit has been passed
`define CALL_RETURN 3'd3  // a value lies on the barrier of a `catch`
`define CALL_EXIT 3'd4  // a value is all that the stack holds

// What the executor leaves to the supervisor.
`define APPEAL 1:0
`define APPEAL_NONE 2'd0
`define APPEAL_RAISE 2'd1
`define APPEAL_FAULT 2'd2
`define APPEAL_ROOM 2'd3

`endif
