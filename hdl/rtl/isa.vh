// The layouts and codes of machines/reduceron/isa. `npm run generate` writes this file.
`ifndef ISA_VH
`define ISA_VH

// A word, and the fields of a node.
`define WORD_BITS 18
`define WORD 17:0
`define TAG 1:0
`define END_BIT 2
`define END_MARK 18'd4
`define PRIM_BIT 3
`define VALUE_BITS 15
`define VALUE 17:3
`define VAR_INDEX 5:3
`define CODE 17:4
`define TRAP_BIT 17
`define ERROR_BIT 16
`define TAG_INT 2'd0
`define TAG_AP 2'd1
`define TAG_FUN 2'd2
`define TAG_VAR 2'd3
`define NODE(tag, value) {value, 1'b0, tag}
`define VALUE_OF(node) (node >> 3)
`define CODE_OF(node) (node >> 4)

// The fields of a Start word. The last is the spine's length less one.
`define START_ARITY 3:0
`define START_SIZE 13:4
`define START_SPINE 16:14

// The functions that every image starts with, and the primitives.
`define ENTRY_NODE 18'd2
`define TRUE_NODE 18'd34
`define FALSE_NODE 18'd66
`define PRIM_INT_EQ 14'd1
`define PRIM_INT_NE 14'd2
`define PRIM_INT_LE 14'd4
`define PRIM_INT_ADD 14'd8
`define PRIM_INT_SUB 14'd16

// What cycles are counted against.
`define COUNT_BITS 54
`define COUNT 53:0
`define STEP_SWAP 3'd0
`define STEP_PRIMITIVE 3'd1
`define STEP_UNWIND 3'd2
`define STEP_UNFOLD 3'd3
`define STEP_COLLECT 3'd4

// Halt codes, and how often a ring of indirections is looked for.
`define HALT_NONE 4'd0
`define HALT_RESULT 4'd1
`define HALT_STACK_FULL 4'd2
`define HALT_HEAP_FULL 4'd3
`define HALT_SCRATCH_FULL 4'd4
`define HALT_OVERFLOW 4'd5
`define HALT_MATCH_FAILURE 4'd6
`define HALT_ERROR 4'd7
`define HALT_TOO_FEW_ARGUMENTS 4'd8
`define HALT_NOT_INTEGER 4'd9
`define HALT_APPLIED_INTEGER 4'd10
`define HALT_LOOP 4'd11
`define HALT_CYCLE_LIMIT 4'd12
`define RING_PERIOD_BITS 16

// The addresses of the settings.
`define SETTING_HEAP_SIZE 18'd0
`define SETTING_STACK_SIZE 18'd1
`define SETTING_SCRATCH_SIZE 18'd2
`define SETTING_CODE_BASE 18'd3
`define SETTING_NODES_BASE 18'd4
`define SETTING_ROOTS_BASE 18'd5
`define SETTING_SCRATCH_BASE 18'd6
`define SETTING_CYCLE_LIMIT 18'd7

// The addresses of the registers.
`define REGISTER_COUNT 47
`define REGISTER_HALT 6'd0
`define REGISTER_TOP 6'd1
`define REGISTER_SECOND 6'd2
`define REGISTER_THIRD 6'd3
`define REGISTER_SP 6'd4
`define REGISTER_HP 6'd5
`define REGISTER_PEAK_LIVE 6'd6
`define REGISTER_LAST_STEP 6'd7
`define REGISTER_LAST_CYCLES 6'd8
`define REGISTER_ELAPSED 6'd11
`define REGISTER_ALLOCATED 6'd14
`define REGISTER_SWAP_COUNT 6'd17
`define REGISTER_PRIMITIVE_COUNT 6'd20
`define REGISTER_UNWIND_COUNT 6'd23
`define REGISTER_UNFOLD_COUNT 6'd26
`define REGISTER_COLLECT_COUNT 6'd29
`define REGISTER_SWAP_CYCLES 6'd32
`define REGISTER_PRIMITIVE_CYCLES 6'd35
`define REGISTER_UNWIND_CYCLES 6'd38
`define REGISTER_UNFOLD_CYCLES 6'd41
`define REGISTER_COLLECT_CYCLES 6'd44

`endif
