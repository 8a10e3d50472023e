// The operations of machines/units/operations.ts. `npm run generate` writes this file.
`ifndef UNITS_VH
`define UNITS_VH

// An operand, and the one NaN as a Double and as a Float.
`define OPERAND 63:0
`define NAN 64'hfff8000000000000
`define FLOAT_NAN 32'hffc00000

// The steps of a division.
`define DIVISION_STEP 5:0
`define INT_STEPS 6'd32
`define DOUBLE_STEPS 6'd28
`define FLOAT_STEPS 6'd14

// An operation, and the field of it that names its unit.
`define OPERATION_BITS 7
`define OPERATION 6:0
`define UNIT_OF_OPERATION 6:5
`define UNIT_LOGIC 2'd0
`define UNIT_INTEGER 2'd1
`define UNIT_FLOATING 2'd2

// The operations, each with its latency.
`define OPERATION_INT_EQ 7'd0  // 1
`define OPERATION_INT_NE 7'd1  // 1
`define OPERATION_INT_LT 7'd2  // 1
`define OPERATION_INT_LE 7'd3  // 1
`define OPERATION_INT_GT 7'd4  // 1
`define OPERATION_INT_GE 7'd5  // 1
`define OPERATION_WORD_LT 7'd6  // 1
`define OPERATION_WORD_LE 7'd7  // 1
`define OPERATION_INT_ADD 7'd8  // 1
`define OPERATION_INT_SUB 7'd9  // 1
`define OPERATION_INT_ADD_OVERFLOWS 7'd10  // 1
`define OPERATION_INT_SUB_OVERFLOWS 7'd11  // 1
`define OPERATION_ADD_CARRY 7'd12  // 1
`define OPERATION_SUBTRACT_BORROW 7'd13  // 1
`define OPERATION_INT_AND 7'd14  // 1
`define OPERATION_INT_OR 7'd15  // 1
`define OPERATION_INT_XOR 7'd16  // 1
`define OPERATION_INT_SHIFT_LEFT 7'd17  // 1
`define OPERATION_INT_SHIFT_RIGHT 7'd18  // 1
`define OPERATION_WORD_SHIFT_RIGHT 7'd19  // 1
`define OPERATION_DOUBLE_EQ 7'd20  // 1
`define OPERATION_DOUBLE_NE 7'd21  // 1
`define OPERATION_DOUBLE_LT 7'd22  // 1
`define OPERATION_DOUBLE_LE 7'd23  // 1
`define OPERATION_DOUBLE_GT 7'd24  // 1
`define OPERATION_DOUBLE_GE 7'd25  // 1
`define OPERATION_DOUBLE_NEGATE 7'd26  // 1
`define OPERATION_DOUBLE_ABS 7'd27  // 1
`define OPERATION_DOUBLE_TO_BITS 7'd28  // 1
`define OPERATION_DOUBLE_FROM_BITS 7'd29  // 1
`define OPERATION_INT_POP_COUNT 7'd32  // 2
`define OPERATION_INT_LEADING_ZEROS 7'd33  // 2
`define OPERATION_INT_TRAILING_ZEROS 7'd34  // 2
`define OPERATION_INT_MUL 7'd35  // 2
`define OPERATION_MULTIPLY_ADD 7'd36  // 2
`define OPERATION_INT_MUL_OVERFLOWS 7'd37  // 3
`define OPERATION_WORD_MUL_HIGH 7'd38  // 3
`define OPERATION_DIVIDE_WIDE 7'd39  // 33
`define OPERATION_INT_QUOT 7'd40  // 34
`define OPERATION_INT_REM 7'd41  // 34
`define OPERATION_INT_DIV 7'd42  // 34
`define OPERATION_INT_MOD 7'd43  // 34
`define OPERATION_WORD_QUOT 7'd44  // 34
`define OPERATION_WORD_REM 7'd45  // 34
`define OPERATION_DOUBLE_MANTISSA 7'd64  // 3
`define OPERATION_DOUBLE_EXPONENT 7'd65  // 3
`define OPERATION_FLOAT_MANTISSA 7'd66  // 3
`define OPERATION_FLOAT_EXPONENT 7'd67  // 3
`define OPERATION_DOUBLE_TO_INT 7'd68  // 3
`define OPERATION_FLOAT_TO_BITS 7'd69  // 3
`define OPERATION_FLOAT_FROM_BITS 7'd70  // 3
`define OPERATION_DOUBLE_FLOOR 7'd71  // 4
`define OPERATION_DOUBLE_CEILING 7'd72  // 4
`define OPERATION_DOUBLE_TRUNCATE 7'd73  // 4
`define OPERATION_DOUBLE_ROUND 7'd74  // 4
`define OPERATION_DOUBLE_TO_FLOAT 7'd75  // 4
`define OPERATION_INT_TO_DOUBLE 7'd76  // 4
`define OPERATION_DOUBLE_ENCODE 7'd77  // 4
`define OPERATION_INT_TO_FLOAT 7'd78  // 5
`define OPERATION_FLOAT_ENCODE 7'd79  // 5
`define OPERATION_DOUBLE_ADD 7'd80  // 6
`define OPERATION_DOUBLE_SUB 7'd81  // 6
`define OPERATION_DOUBLE_MUL 7'd82  // 6
`define OPERATION_FLOAT_ADD 7'd83  // 7
`define OPERATION_FLOAT_SUB 7'd84  // 7
`define OPERATION_FLOAT_MUL 7'd85  // 7
`define OPERATION_DOUBLE_SQRT 7'd86  // 35
`define OPERATION_DOUBLE_DIV 7'd87  // 36
`define OPERATION_FLOAT_DIV 7'd88  // 23

`endif
