// The loops of the primitives that act on a range of an array. The executor has checked the ranges.
//
// Holds:  two addresses, a count, and a carry or the bytes that are on their way.
// Timing: as large_access.vh says. The first state takes the ranges, and each step starts at NEXT.
//
//   fill, move      up to 8 words a step: a store, and for a move a load before it
//   copy bytes      up to one word of the first range: a load of 2, a load of 1 unless it fills the word, a store of 1
//   compare         up to 4 bytes: two loads of 2, and a cycle
//   add, subtract   one 64-bit word: a load of 2, the product while 2 more are loaded, the sum, a store of 2
//   divide          one 64-bit word, downwards: a load of 2, the quotient, a store of 2
`include "large_core.vh"
`include "units.vh"

module large_block_engine (
    input clk,
    input running,
    input start,
    input [`PRIM_OPERATION_BITS-1:0] operation,
    input [`DATA] first_to,  // for an operation on bytes, the addresses count bytes
    input [`DATA] first_from,
    input [`DATA] first_count,
    input [`NUMBER] operand,  // the node to fill with, the factor or the divisor

    output reg [`REQUEST] request,
    output reg [`WINDOW] stored,
    input ready,
    input [`WINDOW] fetched,

    output reg unit_start,
    output reg [`OPERATION] unit_operation,
    output reg [`NUMBER] unit_a,
    output reg [`NUMBER] unit_b,
    output [`NUMBER] unit_c,
    input unit_done,
    input [`NUMBER] unit_result,
    input [`NUMBER] unit_high,

    output done,
    output reg [`NUMBER] result,  // the carry, the remainder, or the number of equal bytes
    output reg [`STOP] halt
);
  localparam STATE_BITS = 4;
  localparam [STATE_BITS-1:0]
      IDLE = 0, NEXT = 1, MOVE = 2, SOURCE = 3, MERGE = 4, COMPARE = 5, MULTIPLY = 6, ACCUMULATE = 7, REMAINDER = 8,
      DIVIDE = 9, WAIT = 10, KEEP = 11;
  localparam BYTES = 1 << `BYTE_BITS;
  reg [STATE_BITS-1:0] state;

  `include "large_access.vh"

  reg [`DATA] to, from, count;
  reg [`DATA] bytes;
  reg multiplying;

  assign done = state == NEXT && ready && count == 0;
  assign unit_c = result;

  // The bytes of one step, which in a copy stop at the end of a word of the first range.
  wire [`DATA] room = operation == `BLOCK_COMPARE ? BYTES : BYTES - (to & (BYTES - 1));
  wire [`DATA] size = count < room ? count : room;

  function [`DATA] bytes_at(input [`BYTE_BITS-1:0] offset);
    bytes_at = fetched[{3'd0, offset, 3'd0}+:`DATA_BITS];
  endfunction

  function [`DATA] equal_bytes(input [`DATA] difference);
    integer k;
    begin
      equal_bytes = size;
      for (k = BYTES - 1; k >= 0; k = k - 1) if (difference[8*k+:8] != 0 && k < size) equal_bytes = k;
    end
  endfunction

  task pass(input [`DATA] elements, input [`DATA] distance);
    begin
      count <= count - elements;
      to <= to + distance;
      from <= from + distance;
    end
  endtask

  task store_chunk(input [`WINDOW] words);
    begin
      stored <= words;
      store(`SPACE_HEAP, to, chunk_of(count), NEXT);
      pass(`LENGTH_AS_DATA(chunk_of(count)), `WINDOW_WORDS);
    end
  endtask

  task store_bytes(input [`DATA] word);
    begin
      store_word(`SPACE_HEAP, to >> `BYTE_BITS, word, NEXT);
      pass(size, size);
    end
  endtask

  task merge;
    reg [`DATA] mask;
    begin
      mask = ~({`DATA_BITS{1'b1}} << {size[`BYTE_BITS-1:0], 3'd0}) << {to[`BYTE_BITS-1:0], 3'd0};
      store_bytes((fetched[`AT(0)] & ~mask) | ((bytes << {to[`BYTE_BITS-1:0], 3'd0}) & mask));
    end
  endtask

  task compare;
    reg [`DATA] same;
    begin
      same = equal_bytes(bytes ^ bytes_at(to[`BYTE_BITS-1:0]));
      result[`DATA] <= result[`DATA] + same;
      pass(same == size ? size : count, size);
      state <= NEXT;
    end
  endtask

  task compute(input [`OPERATION] what, input [`NUMBER] a, input [`NUMBER] b);
    {unit_start, unit_operation, unit_a, unit_b} <= {1'b1, what, a, b};
  endtask

  always @(posedge clk) begin
    request <= 0;
    unit_start <= 0;
    if (unit_done) multiplying <= 0;

    if (!running) begin
      halt <= `STOP_NONE;
      state <= IDLE;
    end else if (ready && (start || state != IDLE))
      case (state)
        IDLE: begin
          {to, from, count} <= {first_to, first_from, first_count};
          result <= 0;
          state <= NEXT;
          if (operation == `BLOCK_DIVIDE) begin
            to <= first_to + 2 * first_count - 2;
            from <= first_from + 2 * first_count - 2;
            load(`SPACE_HEAP, first_from + 2 * first_count, 2, REMAINDER);
          end
        end

        NEXT:
          if (count == 0) state <= IDLE;
          else
            case (operation)
              `BLOCK_FILL: store_chunk({`WINDOW_WORDS{operand[`DATA]}});
              `BLOCK_MOVE: load(`SPACE_HEAP, from, chunk_of(count), MOVE);
              `BLOCK_COPY_BYTES, `BLOCK_COMPARE: load(`SPACE_HEAP, from >> `BYTE_BITS, 2, SOURCE);
              default: load(`SPACE_HEAP, from, 2, operation == `BLOCK_DIVIDE ? DIVIDE : MULTIPLY);
            endcase

        MOVE: store_chunk(fetched);

        SOURCE: begin
          bytes <= bytes_at(from[`BYTE_BITS-1:0]);
          if (operation == `BLOCK_COMPARE) load(`SPACE_HEAP, to >> `BYTE_BITS, 2, COMPARE);
          else if (size == BYTES) store_bytes(bytes_at(from[`BYTE_BITS-1:0]));
          else load(`SPACE_HEAP, to >> `BYTE_BITS, 1, MERGE);
        end
        MERGE: merge;
        COMPARE: compare;

        MULTIPLY: begin
          compute(`OPERATION_MULTIPLY_ADD, fetched[`NUMBER], operand);
          multiplying <= 1;
          load(`SPACE_HEAP, to, 2, ACCUMULATE);
        end
        // The word that was loaded is taken in this state's first cycle, as the product may come later.
        ACCUMULATE, WAIT: begin
          if (state == ACCUMULATE) unit_a <= fetched[`NUMBER];
          state <= WAIT;
          if (unit_done || !multiplying) begin
            unit_start <= 1;
            unit_operation <= operation == `BLOCK_ADD ? `OPERATION_ADD_CARRY : `OPERATION_SUBTRACT_BORROW;
            {unit_b, result} <= {unit_result, unit_high};
            state <= KEEP;
          end
        end

        REMAINDER: begin
          result <= fetched[`NUMBER];
          state <= NEXT;
          if (fetched[`NUMBER] >= operand) {halt, state} <= {`STOP_WRONG_OPERAND, IDLE};
        end
        DIVIDE: begin
          compute(`OPERATION_DIVIDE_WIDE, fetched[`NUMBER], operand);
          state <= KEEP;
        end

        default:
          if (unit_done) begin
            stored[`NUMBER] <= unit_result;
            result <= unit_high;
            store(`SPACE_HEAP, to, 2, NEXT);
            pass(1, operation == `BLOCK_DIVIDE ? -2 : 2);
          end
      endcase
  end
endmodule
