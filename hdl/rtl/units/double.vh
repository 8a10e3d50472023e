// The fields of a Double (IEEE 754 binary64), and its classes. The argument of a macro is the name of a vector.
`ifndef DOUBLE_VH
`define DOUBLE_VH

`define DOUBLE_SIGN 63
`define DOUBLE_MAGNITUDE 62:0
`define DOUBLE_EXPONENT 62:52
`define DOUBLE_FRACTION 51:0

`define IS_ZERO(d) (d[`DOUBLE_MAGNITUDE] == 0)
`define IS_INFINITE(d) (&d[`DOUBLE_EXPONENT] && d[`DOUBLE_FRACTION] == 0)
`define IS_NAN(d) (&d[`DOUBLE_EXPONENT] && d[`DOUBLE_FRACTION] != 0)

`endif
