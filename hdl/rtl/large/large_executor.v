// The primitives that a reducer does not apply by itself. The fields of a Prim node say what to do.
//
// Holds:  two numbers, an array's length, the heap pointer, and the result.
// Timing: as large_access.vh says. It loads each number that is in a box, runs the primitive's routine, and stores what
//         that makes: a box or a list cell, and for an effect its `Result`. There is always room for so few words. The
//         cycle in which `done` or `appeal` is high belongs to the block that goes on.
`include "large_core.vh"

module large_executor (
    input clk,
    input running,
    input start,
    input [`DATA] prim,
    input [`WINDOW] arguments,
    input [`DATA] hp,
    input [`DATA] heap_start,
    input [`DATA] heap_end,
    input [`DATA] false_node,
    input [`DATA] true_node,
    input [`DATA] unit_node,
    input [`DATA] nil_node,
    input [`DATA] cons_node,
    input [`DATA] result_node,

    output reg [`REQUEST] request,
    output reg [`WINDOW] stored,
    input ready,
    input [`FIRST(`NUMBER_WORDS)] fetched,

    // The operands of the arithmetic unit or the host. After a halt they say what went wrong.
    output reg [`NUMBER] a,
    output reg [`NUMBER] b,
    output reg [`DATA] length,
    output reg unit_start,
    output reg host_start,
    input computed,
    input host_failed,
    input [`NUMBER] answer,

    // large_block_engine.v describes these.
    output reg block_start,
    output reg [`DATA] block_to,
    output reg [`DATA] block_from,
    output reg [`DATA] block_count,
    input block_done,
    input [`NUMBER] block_result,

    output done,
    output reg [`APPEAL] appeal,
    output reg [`DATA] value,  // with an appeal: the exception, the fault's number, or the words that are needed
    output reg [`DATA] free,
    output reg [`STOP] halt
);
  localparam STATE_BITS = 5;
  localparam [STATE_BITS-1:0]
      IDLE = 0, UNBOX_A = 1, UNBOX_B = 2, COMPUTE = 3, GIVE = 4, DONE = 5, FAULT = 6, TRAP = 7,
      TABLE = 8, CHARACTERS = 9, HEADER = 10, SECOND_HEADER = 11, ELEMENT = 12, MERGE = 13, SIZE = 14, BLOCK = 15;
  reg [STATE_BITS-1:0] state;

  `include "large_nodes.vh"
  `include "large_access.vh"

  wire [`PRIM_ROUTINE_BITS-1:0] routine = prim[`PRIM_ROUTINE];
  wire [`PRIM_ELEMENT_BITS-1:0] element = prim[`PRIM_ELEMENT];
  wire [`PRIM_OPERATION_BITS-1:0] operation = prim[`PRIM_OPERATION];
  wire [`LANE_INDEX] a_lane = -prim[`PRIM_NUMBER];
  wire [`LANE_INDEX] world_lane = -prim[`PRIM_ARITY];
  wire [`DATA] x = arguments[`ARGUMENT(1)], y = arguments[`ARGUMENT(2)], z = arguments[`ARGUMENT(3)];
  wire [`DATA] word = fetched[`AT(0)];
  wire [`DATA] next_word = fetched[`AT(1)];
  wire [`DATA] heap_next = state == IDLE ? hp : free;
  wire unused_fields = &prim;

  assign done = state == DONE && ready;

  function [`DATA] int_of(input [`DATA] node);
    int_of = $signed(node) >>> `VALUE_SHIFT;
  endfunction

  function [`NUMBER] widened(input [`DATA] number);
    widened = {{`DATA_BITS{number[`SIGN_BIT]}}, number};
  endfunction

  task stop(input [`STOP] reason);
    begin
      halt <= reason;
      state <= IDLE;
    end
  endtask

  task appeal_for(input [`APPEAL] reason, input [`DATA] detail);
    begin
      appeal <= reason;
      value <= detail;
      state <= IDLE;
    end
  endtask

  // ---- Results

  // The caller sets `stored`. The result is `node`, which points into the new words.
  task allocate(input [`LENGTH] words, input [`DATA] node);
    begin
      value <= node;
      free <= heap_next + `LENGTH_AS_DATA(words);
      store(`SPACE_HEAP, heap_next, words, prim[`PRIM_IS_EFFECT] ? GIVE : DONE);
    end
  endtask

  task give(input [`DATA] node);
    if (prim[`PRIM_IS_EFFECT]) begin
      stored[`FIRST(3)] <= {result_node | `END_FLAG, arguments[`AT(world_lane)], node};
      allocate(3, node_of(`TAG_AP, heap_next));
      state <= DONE;
    end else begin
      value <= node;
      state <= DONE;
    end
  endtask

  task give_number(input [`NUMBER] number, input is_double);
    if (!is_double && number == widened(int_of(number[`DATA] << `VALUE_SHIFT))) give(node_of(`TAG_INT, number[`DATA]));
    else begin
      stored[`FIRST(`NUMBER_WORDS)] <= {number, is_double ? `DOUBLE_HEADER : `INT_HEADER};
      allocate(`NUMBER_WORDS, node_of(`TAG_BOX, free));
    end
  endtask

  task give_answer;
    case (prim[`PRIM_GIVES])
      `GIVES_BOOL: give(answer[0] ? true_node : false_node);
      `GIVES_UNIT: give(unit_node);
      `GIVES_TEXT: begin
        stored[`FIRST(3)] <= {`UNPACK_NODE | `END_FLAG, node_of(`TAG_INT, answer[`DATA]), nil_node};
        allocate(3, node_of(`TAG_AP, free));
      end
      // `c : stream h`, or `[]`.
      `GIVES_STREAM:
        if (answer[`NUMBER_BITS-1]) give(nil_node);
        else begin
          stored[`FIRST(5)] <= {
            cons_node | `END_FLAG, node_of(`TAG_INT, answer[`DATA]), node_of(`TAG_AP, free), prim | `END_FLAG, x
          };
          allocate(5, node_of(`TAG_AP, free + 2));
        end
      default: give_number(answer, prim[`PRIM_GIVES] == `GIVES_DOUBLE);
    endcase
  endtask

  // ---- Operands

  task load_header(input [`DATA] node, input [STATE_BITS-1:0] following);
    if (has_tag(node, `TAG_BOX)) load(`SPACE_HEAP, address_of(node), 1, following);
    else stop(`STOP_WRONG_OPERAND);
  endtask

  // The first state of a routine. It may share its cycle with the arrival of `a` or `b`, so it reads neither.
  task begin_routine;
    case (routine)
      `ROUTINE_COMPUTE: {unit_start, state} <= {1'b1, COMPUTE};
      `ROUTINE_HOST: {host_start, state} <= {1'b1, COMPUTE};
      `ROUTINE_EXIT: stop(`STOP_EXIT);
      `ROUTINE_RAISE: appeal_for(`APPEAL_RAISE, x);
      `ROUTINE_BLACK_HOLE: appeal_for(`APPEAL_FAULT, `FAULT_NON_TERMINATION);
      `ROUTINE_FAULT: state <= FAULT;
      `ROUTINE_TRAP: load(`SPACE_HEAP, address_of(x), 3, TRAP);
      `ROUTINE_SWITCH: if (is_fun(y)) load(`SPACE_CODE, start_of(y), 1, TABLE); else stop(`STOP_WRONG_OPERAND);
      `ROUTINE_UNPACK:
        if (has_tag(x, `TAG_INT) && int_of(x) != `SINK && int_of(x) < heap_start) load(`SPACE_HEAP, int_of(x), 2, CHARACTERS);
        else stop(`STOP_WRONG_OPERAND);
      `ROUTINE_CONTENTS: begin
        stored[`FIRST(2)] <= {`STREAM_NODE | `END_FLAG, x};
        allocate(2, node_of(`TAG_AP, heap_next));
      end
      `ROUTINE_SAME: give(x == y ? true_node : false_node);
      `ROUTINE_CREATE: state <= SIZE;
      default: load_header(x, HEADER);
    endcase
  endtask

  task take_operands;
    reg [`DATA] a_node;
    reg needs_a, needs_b;
    begin
      a_node = arguments[`AT(a_lane)];
      needs_a = state == IDLE && prim[`PRIM_NUMBER] != 0 && (!has_tag(a_node, `TAG_INT) || prim[`PRIM_TAKES_DOUBLE]);
      needs_b = state != UNBOX_B && prim[`PRIM_HAS_SECOND] && (!has_tag(y, `TAG_INT) || prim[`PRIM_TAKES_DOUBLE]);
      case (state)
        IDLE: {a, b, free} <= {widened(int_of(a_node)), widened(int_of(y)), hp};
        UNBOX_A: a <= fetched[`DATA_BITS+:`NUMBER_BITS];
        default: b <= fetched[`DATA_BITS+:`NUMBER_BITS];
      endcase
      if (state != IDLE && word != (prim[`PRIM_TAKES_DOUBLE] ? `DOUBLE_HEADER : `INT_HEADER)) stop(`STOP_WRONG_OPERAND);
      else if (!needs_a && !needs_b) begin_routine;
      else if (!has_tag(needs_a ? a_node : y, `TAG_BOX)) stop(`STOP_WRONG_OPERAND);
      else load(`SPACE_HEAP, address_of(needs_a ? a_node : y), `NUMBER_WORDS, needs_a ? UNBOX_A : UNBOX_B);
    end
  endtask

  // ---- Arrays

  function is_array(input [`DATA] header);
    is_array = (header & `KIND_MASK) == (element == `ELEMENT_NODE ? `ARRAY_KIND : `PACKED_KIND);
  endfunction

  function [`DATA] elements_in(input [`DATA] header);
    reg [`DATA] words;
    begin
      words = (header & ~`SIGN_FLAG) >> `LENGTH_SHIFT;
      elements_in = element == `ELEMENT_BYTE ? words << `BYTE_BITS : element == `ELEMENT_WORD ? words >> 1 : words;
    end
  endfunction

  // Where an element is: in bytes for a byte, and otherwise in words.
  function [`DATA] place_of(input [`DATA] array, input [`DATA] index);
    reg [`DATA] first;
    begin
      first = address_of(array) + 1;
      place_of = (element == `ELEMENT_BYTE ? first << `BYTE_BITS : first) + (element == `ELEMENT_WORD ? index << 1 : index);
    end
  endfunction

  // No array is so long that a boxed Int could be an index or a count for a block operation.
  function [`DATA] count_of(input [`DATA] node);
    count_of = has_tag(node, `TAG_INT) ? int_of(node) : ~`SIGN_FLAG >> 1;
  endfunction

  task check_range(input [`DATA] index, input [`DATA] count, output is_inside);
    begin
      is_inside = !index[`SIGN_BIT] && !count[`SIGN_BIT] && index + count <= elements_in(word);
      if (!is_inside) {a, b} <= {widened(count), widened(index)};
    end
  endtask

  task reach_element;
    reg [`DATA] place;
    begin
      place = place_of(x, b[`DATA]);
      if (b >= widened(elements_in(word))) begin
        a <= 1;
        stop(`STOP_OUT_OF_RANGE);
      end else if (element == `ELEMENT_BYTE) load(`SPACE_HEAP, place >> `BYTE_BITS, 1, routine == `ROUTINE_READ ? ELEMENT : MERGE);
      else if (routine == `ROUTINE_READ) load(`SPACE_HEAP, place, element == `ELEMENT_WORD ? 2 : 1, ELEMENT);
      else begin
        stored[`FIRST(2)] <= element == `ELEMENT_WORD ? a : {2{z}};
        value <= unit_node;
        store(`SPACE_HEAP, place, element == `ELEMENT_WORD ? 2 : 1, GIVE);
      end
    end
  endtask

  // Checks one range of a block operation, and starts the engine after the second.
  task take_range;
    reg [`DATA] index, count;
    reg is_inside;
    begin
      index = count_of(state == HEADER ? y : arguments[`ARGUMENT(4)]);
      count = count_of(arguments[`ARGUMENT(5)]);
      check_range(index, state != HEADER && operation == `BLOCK_DIVIDE ? count + 1 : count, is_inside);
      block_count <= count;
      if (!is_inside) stop(`STOP_OUT_OF_RANGE);
      else if (state == HEADER) begin
        block_to <= place_of(x, index);
        load_header(z, SECOND_HEADER);
      end else begin
        block_from <= place_of(z, index);
        {block_start, state} <= {1'b1, BLOCK};
      end
    end
  endtask

  // A new array of `a` elements. The engine fills it with `a`, or copies to it.
  task make_array;
    reg [`DATA] words, needed;
    begin
      words = element == `ELEMENT_WORD ? a[`DATA] << 1 : a[`DATA];
      needed = 1 + words + `RESULT_WORDS;
      if (a[`NUMBER_BITS-1]) stop(`STOP_WRONG_OPERAND);
      else if (a > (element == `ELEMENT_WORD ? `MAX_PACKED_LENGTH : `MAX_ARRAY_LENGTH))
        appeal_for(`APPEAL_FAULT, `FAULT_HEAP_OVERFLOW);
      else if (free + needed > heap_end) appeal_for(`APPEAL_ROOM, needed);
      else begin
        a <= element == `ELEMENT_WORD ? 0 : {2{y}};
        {block_start, block_to, block_from, block_count} <= {1'b1, free + 32'd1, address_of(x) + 32'd1, words};
        value <= node_of(`TAG_BOX, free);
        free <= free + 1 + words;
        store_word(
            `SPACE_HEAP, free, `INT_HEADER | (element == `ELEMENT_WORD ? `PACKED_KIND : `ARRAY_KIND) | (words << `LENGTH_SHIFT),
            BLOCK
        );
      end
    end
  endtask

  wire [`BYTE_BITS+2:0] byte_shift = {b[`BYTE_BITS-1:0], 3'd0};

  always @(posedge clk) begin
    request <= 0;
    {unit_start, host_start, block_start} <= 0;
    appeal <= `APPEAL_NONE;

    if (!running) begin
      halt <= `STOP_NONE;
      stored <= 0;
      state <= IDLE;
    end else if (ready && (start || state != IDLE))
      case (state)
        IDLE, UNBOX_A, UNBOX_B: take_operands;

        COMPUTE: if (host_failed) stop(`STOP_HOST_FAILED); else if (computed) give_answer;
        GIVE: give(value);
        FAULT: if (a <= `LAST_FAULT) appeal_for(`APPEAL_FAULT, a[`DATA]); else stop(`STOP_WRONG_OPERAND);

        // The message is the literal of `unpack a rest`, if that is what the argument is.
        TRAP: begin
          a <= 0;
          if (has_tag(x, `TAG_AP) && !word[`END_BIT] && !next_word[`END_BIT] && fetched[`AT(2)] == (`UNPACK_NODE | `END_FLAG))
            a <= widened(int_of(next_word));
          stop(`STOP_TRAP);
        end

        TABLE:
          if (word[`FUN_IS_TABLE] && has_tag(x, `TAG_INT) && int_of(x) < word >> `FUN_SIZE_SHIFT)
            load(`SPACE_CODE, start_of(y) + 1 + int_of(x), 1, ELEMENT);
          else stop(`STOP_WRONG_OPERAND);

        // `c : unpack (a + 1) rest`, or `c : rest` at the last character.
        CHARACTERS:
          if (word == `END_OF_TEXT) give(y);
          else if (next_word == `END_OF_TEXT) begin
            stored[`FIRST(3)] <= {cons_node | `END_FLAG, node_of(`TAG_INT, word), y};
            allocate(3, node_of(`TAG_AP, free));
          end else begin
            stored[`FIRST(6)] <= {
              cons_node | `END_FLAG, node_of(`TAG_INT, word), node_of(`TAG_AP, free),
              prim | `END_FLAG, x + node_of(`TAG_INT, 1), y
            };
            allocate(6, node_of(`TAG_AP, free + 3));
          end

        HEADER, SECOND_HEADER: begin
          length <= elements_in(word);
          if (!is_array(word)) stop(`STOP_WRONG_OPERAND);
          else
            case (routine)
              `ROUTINE_LENGTH: give(node_of(`TAG_INT, elements_in(word)));
              `ROUTINE_CLONE: {a, state} <= {widened(elements_in(word)), SIZE};
              `ROUTINE_BLOCK: take_range;
              default: reach_element;
            endcase
        end

        ELEMENT:
          case (element)
            `ELEMENT_BYTE: give(node_of(`TAG_INT, (word >> byte_shift) & 255));
            `ELEMENT_WORD: give_number(fetched[`NUMBER], 0);
            default: give(word);
          endcase

        MERGE: begin
          value <= unit_node;
          store_word(
              `SPACE_HEAP, place_of(x, b[`DATA]) >> `BYTE_BITS,
              (word & ~(32'd255 << byte_shift)) | ((a[`DATA] & 255) << byte_shift), GIVE
          );
        end

        SIZE: make_array;

        BLOCK:
          if (block_done)
            case (prim[`PRIM_GIVES])
              `GIVES_INT: give_number(block_result, 0);
              `GIVES_UNIT: give(unit_node);
              default: give(value);
            endcase

        default: state <= IDLE;
      endcase
  end
endmodule
