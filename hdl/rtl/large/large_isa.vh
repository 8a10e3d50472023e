// The layouts and codes of the `large` profile. `npm run generate` writes this file.
`ifndef LARGE_ISA_VH
`define LARGE_ISA_VH

// A word, a 64-bit number, and the most words that move at once.
`define DATA_BITS 32
`define DATA 31:0
`define BYTE_BITS 2
`define NUMBER_BITS 64
`define NUMBER 63:0
`define WINDOW_WORDS 8
`define LANE_BITS 3

// The fields of a node.
`define TAG 1:0
`define TAG_MASK 32'h3
`define TAG_INT 2'd0
`define TAG_AP 2'd1
`define TAG_FUN 2'd2
`define TAG_BOX 2'd3
`define END_BIT 2
`define END_FLAG 32'h4
`define PRIM_FLAG 32'h8
`define SIGN_BIT 31
`define SIGN_FLAG 32'h80000000
`define VALUE_SHIFT 3
`define CODE_SHIFT 4

// Boxes, texts, and the word that takes the updates of entries with no root.
`define INT_HEADER 32'h80000003
`define DOUBLE_HEADER 32'h8000000b
`define KIND_MASK 32'h18
`define ARRAY_KIND 32'h10
`define PACKED_KIND 32'h18
`define LENGTH_SHIFT 5
`define MAX_ARRAY_LENGTH 64'd67108863
`define MAX_PACKED_LENGTH 64'd33554431
`define NUMBER_WORDS 3
`define RESULT_WORDS 3
`define HANDLER_WORDS 2
`define END_OF_TEXT 32'hffffffff
`define SINK 32'h0

// A Fun node, and then a Start word.
`define CODE_MASK 32'hffffff
`define FUN_START 27:4
`define FUN_SHAPE 29:28
`define FUN_LEADS 30
`define FUN_SHAPE_BITS 2
`define SHAPE_PLAIN 2'd0
`define SHAPE_PROJECTION 2'd1
`define SHAPE_SELECTOR 2'd2
`define SHAPE_CONSTANT 2'd3
`define FUN_ARITY 3:0
`define FUN_SPINE 6:4
`define FUN_HEAD 9:7
`define FUN_IS_CONSTRUCTOR 10
`define FUN_IS_TABLE 11
`define FUN_SIZE 31:12
`define FUN_SIZE_SHIFT 12

// A Prim node.
`define PRIM_ARITY 6:4
`define PRIM_ROUTINE 11:7
`define PRIM_OPERATION 18:12
`define PRIM_NUMBER 21:19
`define PRIM_HAS_SECOND 22
`define PRIM_TAKES_DOUBLE 23
`define PRIM_GIVES 26:24
`define PRIM_ELEMENT 28:27
`define PRIM_IS_EFFECT 29
`define PRIM_IS_QUICK 30
`define PRIM_IS_POSTED 31
`define PRIM_ROUTINE_BITS 5
`define PRIM_OPERATION_BITS 7
`define PRIM_ELEMENT_BITS 2
`define ROUTINE_BARRIER 5'd0
`define ROUTINE_COMPUTE 5'd1
`define ROUTINE_HOST 5'd2
`define ROUTINE_EXIT 5'd3
`define ROUTINE_RAISE 5'd4
`define ROUTINE_FAULT 5'd5
`define ROUTINE_BLACK_HOLE 5'd6
`define ROUTINE_TRAP 5'd7
`define ROUTINE_SWITCH 5'd8
`define ROUTINE_UNPACK 5'd9
`define ROUTINE_CONTENTS 5'd10
`define ROUTINE_SAME 5'd11
`define ROUTINE_CREATE 5'd12
`define ROUTINE_CLONE 5'd13
`define ROUTINE_LENGTH 5'd14
`define ROUTINE_READ 5'd15
`define ROUTINE_WRITE 5'd16
`define ROUTINE_BLOCK 5'd17
`define BLOCK_FILL 7'd0
`define BLOCK_MOVE 7'd1
`define BLOCK_COPY_BYTES 7'd2
`define BLOCK_COMPARE 7'd3
`define BLOCK_ADD 7'd4
`define BLOCK_SUBTRACT 7'd5
`define BLOCK_DIVIDE 7'd6
`define GIVES_INT 3'd0
`define GIVES_DOUBLE 3'd1
`define GIVES_BOOL 3'd2
`define GIVES_UNIT 3'd3
`define GIVES_TEXT 3'd4
`define GIVES_STREAM 3'd5
`define GIVES_ARRAY 3'd6
`define ELEMENT_NODE 2'd0
`define ELEMENT_BYTE 2'd1
`define ELEMENT_WORD 2'd2
`define CATCH_NODE 32'h103a
`define UNPACK_NODE 32'h4aa
`define STREAM_NODE 32'h50ac11a
`define BLACK_HOLE_NODE 32'h30a
`define EXIT_NODE 32'h200801aa

// Faults, and the limits of the memories and the collector.
`define FAULT_NON_TERMINATION 32'd0
`define FAULT_STACK_OVERFLOW 32'd1
`define FAULT_HEAP_OVERFLOW 32'd2
`define LAST_FAULT 2
`define STACK_SLACK 8
`define GROWTH_STEEP 48
`define GROWTH_GENTLE 6
`define GROWTH_OFFSET 8388608
`define GROWTH_KNEE 199728
`define MAX_NESTING 32
`define MAX_WALK 32

// The host port.
`define HOST_CALL_WORDS 5
`define HOST_ANSWER_WORDS 3

// What cycles are counted against, and the halt codes.
`define STEP 2:0
`define STEP_SWAP 3'd0
`define STEP_PRIMITIVE 3'd1
`define STEP_UNWIND 3'd2
`define STEP_UNFOLD 3'd3
`define STEP_COLLECT 3'd4
`define STEP_GROW 3'd5
`define STOP_BITS 5
`define STOP 4:0
`define STOP_NONE 5'd0
`define STOP_EXIT 5'd1
`define STOP_EXCEPTION 5'd2
`define STOP_NON_TERMINATION 5'd3
`define STOP_STACK_OVERFLOW 5'd4
`define STOP_HEAP_OVERFLOW 5'd5
`define STOP_TRAP 5'd6
`define STOP_OUT_OF_RANGE 5'd7
`define STOP_WRONG_OPERAND 5'd8
`define STOP_TOO_FEW_ARGUMENTS 5'd9
`define STOP_APPLIED_VALUE 5'd10
`define STOP_APPLIED_TABLE 5'd11
`define STOP_HOST_FAILED 5'd12
`define STOP_CYCLE_LIMIT 5'd13
`define STOP_HEAP_OUTGROWN 5'd14
`define STOP_STACK_OUTGROWN 5'd15
`define STOP_SCRATCH_OUTGROWN 5'd16

// Where a write goes, and the bits of each setting.
`define TARGET_SETTINGS 2'd0
`define TARGET_CODE 2'd1
`define TARGET_HEAP 2'd2
`define SETTING_WORDS 17
`define SETTINGS 543:0
`define SET_HEAP_START 31:0
`define SET_CELLS 63:32
`define SET_HEAP_SIZE 95:64
`define SET_MOST_HEAP 127:96
`define SET_HEAP_SLACK 159:128
`define SET_MOST_LIVE 191:160
`define SET_STACK_SIZE 223:192
`define SET_MOST_STACK 255:224
`define SET_CYCLE_LIMIT 319:256
`define SET_ENTRY 351:320
`define SET_FALSE 383:352
`define SET_TRUE 415:384
`define SET_UNIT 447:416
`define SET_NIL 479:448
`define SET_CONS 511:480
`define SET_RESULT 543:512

// The addresses of the registers.
`define READ_HALT 6'd0
`define READ_TOP 6'd1
`define READ_UNDER 6'd2
`define READ_A 6'd3
`define READ_B 6'd5
`define READ_LENGTH 6'd7
`define READ_HEAP_END 6'd8
`define READ_STACK_SIZE 6'd9
`define READ_ELAPSED 6'd10
`define READ_PEAK_LIVE 6'd11
`define READ_ALLOCATED 6'd12
`define READ_HOST_CYCLES 6'd14
`define READ_SWAP_COUNT 6'd16
`define READ_PRIMITIVE_COUNT 6'd18
`define READ_UNWIND_COUNT 6'd20
`define READ_UNFOLD_COUNT 6'd22
`define READ_COLLECT_COUNT 6'd24
`define READ_SWAP_CYCLES 6'd26
`define READ_PRIMITIVE_CYCLES 6'd28
`define READ_UNWIND_CYCLES 6'd30
`define READ_UNFOLD_CYCLES 6'd32
`define READ_COLLECT_CYCLES 6'd34

`endif
