// The constants of protocol.ts. `npm run generate` writes this file.
`ifndef PROTOCOL_VH
`define PROTOCOL_VH
`define PROTOCOL_VERSION 18'd1
`define BAUD 115200
`define HEARTBEATS_A_SECOND 10
`define CALLS_A_FRAME 25
`define CRC_POLYNOMIAL 32'hedb88320
`define MARK_IDENTIFY 8'h81
`define MARK_LOAD 8'h82
`define MARK_CONFIGURE 8'h83
`define MARK_RUN 8'h84
`define MARK_ANSWER 8'h85
`define MARK_IDENTITY 8'h91
`define MARK_ACCEPTED 8'h92
`define MARK_REFUSED 8'h93
`define MARK_WORKING 8'h94
`define MARK_RESULT 8'h95
`define MARK_CALLS 8'h96
`define MARK_CHECK 8'ha0
`define IDENTITY_VERSION 6'd0
`define IDENTITY_SIMULATED 6'd1
`define IDENTITY_WIDE 6'd2
`define IDENTITY_CODE 6'd3
`define IDENTITY_HEAP 6'd4
`define IDENTITY_STACK 6'd5
`define IDENTITY_SCRATCH 6'd6
`define IDENTITY_MEMORY 6'd7
`define IDENTITY_KILOHERTZ 6'd8
`define IDENTITY_DESIGN_LOW 6'd9
`define IDENTITY_DESIGN_HIGH 6'd10
`define IDENTITY_WORDS 11
`endif
