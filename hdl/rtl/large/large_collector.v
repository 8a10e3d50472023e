// The collector: Cheney's copy to the scratch memory and back (§4.5). It also removes indirections, reduces selector
// thunks, and keeps only the constants that live code mentions. machines/reduceron/simulator/large/collector.ts takes
// the same steps, and names these states where it counts their cycles.
//
// Holds:  the scan's pointers, the node being resolved, a frame for each selector thunk that waits for its subject, the
//         fields of one constructor, and the head of the list of code that is still to be searched.
// Timing: as large_access.vh says. The whole stack is in memory, the top entry too.
//
// A copy has the address that it will have in the heap, so until the end a pointer to one is marked with the sign bit. A
// word that has moved holds a marked Ap with no End. The stack and the scratch memory hold no marked pointers.
//
// The code memory has a link word before each Start word and one at the address of each constant's cell. It says whether
// this collection has come to that code, and threads the list. Before a link word are those that its code leads to.
`include "large_core.vh"

module large_collector #(
    parameter SCRATCH_WORDS = 4096
) (
    input clk,
    input running,
    input launch,  // a run starts
    input start,
    input [`DATA] heap_start,
    input [`DATA] cells,  // the number of constants
    input [`DATA] top,
    input [`DATA] first_sp,
    input [`DATA] floor,

    output reg [`REQUEST] request,
    output reg [`WINDOW] stored,
    input ready,
    input [`WINDOW] fetched,

    output done,
    output reg [`DATA] sp,
    output reg [`DATA] free,
    output reg [`STOP] halt
);
  localparam STATE_BITS = 6;
  localparam [STATE_BITS-1:0]
      IDLE = 0, NEXT = 1, EXAMINE = 2, REWRITE = 3, COPY = 4, LEAVE = 5, BOX = 6, MOVE_LOAD = 7, MOVE_STORE = 8,
      FOLLOW = 9, STEP = 10, RESOLVED = 11,
      CONTINUATIONS = 12, FIELD = 13, CONSTRUCTOR = 14, PROJECTION = 15, STUCK = 16, SELECTED = 17,
      ON_TOP = 18, TOP_ARGUMENT = 19, TOP_CHOSEN = 20, TOP_FIELD = 21, TOP_REDUCE = 22, TOP_ROOT = 23, TOP_UPDATE = 24,
      REACH = 25, POP = 26, EDGE = 27, ROOTS = 28, ROOT = 29, ROOT_MOVED = 30;
  reg [STATE_BITS-1:0] state;

  `include "large_nodes.vh"
  `include "large_access.vh"

  wire [`DATA] word = fetched[`AT(0)];

  function is_marked(input [`DATA] pointer);
    is_marked = (pointer & `SIGN_FLAG) != 0 && (has_tag(pointer, `TAG_AP) || has_tag(pointer, `TAG_BOX));
  endfunction

  function has_moved(input [`DATA] first);
    has_moved = (first & (`SIGN_FLAG | `END_FLAG)) == `SIGN_FLAG && has_tag(first, `TAG_AP);
  endfunction

  function points_to_heap(input [`DATA] pointer);
    points_to_heap = (has_tag(pointer, `TAG_AP) || has_tag(pointer, `TAG_BOX)) && address_of(pointer) >= heap_start;
  endfunction

  function has_shape(input [`DATA] candidate, input [`FUN_SHAPE_BITS-1:0] shape);
    has_shape = is_fun(candidate) && candidate[`FUN_SHAPE] == shape;
  endfunction

  function [`DATA] forwarding(input [`DATA] copy);
    forwarding = node_of(`TAG_AP, copy) | `SIGN_FLAG;
  endfunction

  // ---- The scan: the stack, then the copies, then the code that they mention and its constants

  localparam [1:0] IN_STACK = 0, IN_COPY = 1, IN_CELL = 2, IN_CODE = 3;
  reg [1:0] phase;
  reg [`DATA] place;  // of the word that is being examined
  reg has_end;
  reg [`DATA] entry, scan;
  reg [`DATA] waiting, edge_at;  // link words in the code; 0 for none
  reg [`DATA] vertex;
  reg epoch;

  reg [`DATA] node;
  reg [`DATA] at;  // the application or the box that was loaded last
  reg [`LENGTH] length;

  task examine_next;
    if (entry <= sp) begin
      {phase, place, entry} <= {IN_STACK, entry, entry + 32'd1};
      load(`SPACE_NODES, entry, 1, EXAMINE);
    end else if (scan < free) begin
      {phase, place, scan} <= {IN_COPY, scan, scan + 32'd1};
      load(`SPACE_SCRATCH, scan - heap_start, 1, EXAMINE);
    end else if (edge_at != 0) load(`SPACE_CODE, edge_at, 1, EDGE);
    else if (waiting != 0) load(`SPACE_CODE, waiting, 1, POP);
    else {entry, state} <= {32'd0, ROOTS};
  endtask

  // A cell is still read by later resolutions, so its pointer stays marked.
  task rewrite(input [`DATA] moved);
    case (phase)
      IN_STACK: store_word(`SPACE_NODES, place, moved, NEXT);
      IN_COPY: store_word(`SPACE_SCRATCH, place - heap_start, moved | (has_end ? `END_FLAG : 0), NEXT);
      default: store_word(`SPACE_HEAP, place, moved | `END_FLAG | (points_to_heap(moved) ? `SIGN_FLAG : 0), NEXT);
    endcase
  endtask

  task load_application(input [`DATA] pointer, input [STATE_BITS-1:0] following);
    reg [`LENGTH] most;
    begin
      most = `WINDOW_WORDS;
      at <= address_of(pointer);
      request <= {`ACCESS_APPLICATION, `SPACE_HEAP, most, address_of(pointer)};
      state <= following;
    end
  endtask

  task reach(input [`DATA] link);
    begin
      vertex <= link;
      load(`SPACE_CODE, link, 1, REACH);
    end
  endtask

  function needs_visit(input [`DATA] resolved);
    needs_visit = has_tag(resolved, `TAG_AP) || points_to_heap(resolved) || (is_fun(resolved) && resolved[`FUN_LEADS]);
  endfunction

  // Copies or marks what a node that needs a visit refers to.
  task visit(input [`DATA] resolved);
    if (is_fun(resolved)) reach(start_of(resolved) - 1);
    else if (!points_to_heap(resolved)) reach(address_of(resolved));
    else if (has_tag(resolved, `TAG_AP)) load_application(resolved, COPY);
    else begin
      at <= address_of(resolved);
      load(`SPACE_HEAP, address_of(resolved), 1, BOX);
    end
  endtask

  task copy_application;
    reg [`LENGTH] words;
    begin
      words = {1'b0, last_lane(fetched)} + 1'b1;
      length <= words;
      stored <= fetched;
      store(`SPACE_SCRATCH, free - heap_start, words, LEAVE);
    end
  endtask

  // A root can point inside an application, so every word leaves a forwarding address.
  task leave_forwarding;
    integer k;
    begin
      for (k = 0; k < `WINDOW_WORDS; k = k + 1) stored[`AT(k)] <= forwarding(free + k);
      node <= node_of(`TAG_AP, free);
      free <= free + `LENGTH_AS_DATA(length);
      store(`SPACE_HEAP, at, length, REWRITE);
    end
  endtask

  // ---- Moving a block: the rest of a box, the cells onto themselves to unmark them, and all the copies back

  localparam [1:0] MOVING_BOX = 0, MOVING_CELLS = 1, MOVING_BACK = 2;
  reg [1:0] moving;
  reg [`DATA] from, to, remaining;

  assign done = state == MOVE_LOAD && ready && remaining == 0 && moving == MOVING_BACK;

  task store_chunk;
    integer k;
    begin
      for (k = 0; k < `WINDOW_WORDS; k = k + 1)
        stored[`AT(k)] <= fetched[`AT(k)] & ~(moving == MOVING_CELLS && is_marked(fetched[`AT(k)]) ? `SIGN_FLAG : 0);
      store(moving == MOVING_BOX ? `SPACE_SCRATCH : `SPACE_HEAP, to, chunk_of(remaining), MOVE_LOAD);
      from <= from + `WINDOW_WORDS;
      to <= to + `WINDOW_WORDS;
      remaining <= remaining - `LENGTH_AS_DATA(chunk_of(remaining));
    end
  endtask

  function [`DATA] words_after(input [`DATA] header);
    words_after = (header & `ARRAY_KIND) != 0 ? (header & ~`SIGN_FLAG) >> `LENGTH_SHIFT : `NUMBER_WORDS - 1;
  endfunction

  // ---- Resolving: each indirection or selector thunk of a chain is pointed at the first as it is passed, and the first at
  // the end. So no chain is walked twice, and one that comes back to its first is a ring. Cells are only passed through.

  localparam NESTING_BITS = $clog2(`MAX_NESTING);
  reg [`DATA] first;
  reg [NESTING_BITS:0] nesting;
  reg for_top;  // the outermost selection is the one on top of the stack
  reg [`DATA] field;

  task pass(input [`DATA] onward);
    begin
      node <= onward == first ? `BLACK_HOLE_NODE : onward;
      state <= STEP;
      if (at >= heap_start) store_word(`SPACE_HEAP, at, first | `END_FLAG, STEP);
      else if (node == first) first <= onward;
    end
  endtask

  task arrive(input [`DATA] resolved);
    begin
      node <= resolved;
      state <= RESOLVED;
      if (node != first) store_word(`SPACE_HEAP, address_of(first), resolved | `END_FLAG, RESOLVED);
    end
  endtask

  // ---- Selecting: `x k`, `x k1 k2` or `s x`, where x turns out to be a constructor and its continuation a projection

  reg [4*`DATA_BITS:0] frames[0:`MAX_NESTING-1];
  reg [`DATA] outer_first, outer_at, continuation_0, continuation_1;
  reg has_two;
  wire [NESTING_BITS-1:0] innermost = nesting[NESTING_BITS-1:0] - 1'b1;

  reg [`DATA] fields[0:`WINDOW_WORDS-1];
  reg [`LENGTH] field_count;
  reg [`DATA] cursor;
  reg in_copy;
  reg [$clog2(`MAX_WALK):0] walked;

  // The body of a selector, after its Start word, is `x k` or `x k1 k2`.
  wire [`DATA] selector_0 = word[`FUN_SPINE] == 1 ? fetched[`AT(1)] : fetched[`AT(2)];
  reg [`DATA] top_0, top_1;
  reg [`LENGTH] top_arity;
  reg [`LANE_INDEX] top_fields;

  task descend(input [`DATA] subject, input [`DATA] k0, input [`DATA] k1, input two);
    begin
      frames[nesting[NESTING_BITS-1:0]] <= {first, at, k0, k1, two};
      nesting <= nesting + 1'b1;
      {node, first} <= {2{subject & ~`END_FLAG}};
      state <= STEP;
    end
  endtask

  task ascend(input is_selected);
    begin
      nesting <= nesting - 1'b1;
      {first, at, node} <= {outer_first, outer_at, node_of(`TAG_AP, outer_at)};
      if (for_top && nesting == 1) {for_top, state} <= {1'b0, is_selected ? TOP_REDUCE : NEXT};
      else state <= is_selected ? SELECTED : STUCK;
    end
  endtask

  // Goes on to the head of a constructor, through the applications that hold its fields.
  task walk(input [`DATA] head);
    if (has_tag(head, `TAG_AP)) begin
      {in_copy, cursor} <= {head[`SIGN_BIT], address_of(head)};
      if (head[`SIGN_BIT]) load(`SPACE_SCRATCH, address_of(head) - heap_start, 1, FIELD);
      else load(`SPACE_HEAP, address_of(head), 1, FIELD);
    end else if (is_fun(head)) load(`SPACE_CODE, start_of(head), 1, CONSTRUCTOR);
    else ascend(0);
  endtask

  task take_field;
    reg [`DATA] seen;
    begin
      // A copy that has been scanned points to copies.
      seen = word;
      if (in_copy && cursor < (phase == IN_COPY ? place : scan) && points_to_heap(word)) seen = word | `SIGN_FLAG;
      walked <= walked + 1'b1;
      if (walked == `MAX_WALK) ascend(0);
      else if (word[`END_BIT] || has_moved(word)) walk(seen & ~`END_FLAG);
      else if (field_count == `WINDOW_WORDS) ascend(0);
      else begin
        fields[field_count[`LANE_INDEX]] <= seen;
        field_count <= field_count + 1'b1;
        cursor <= cursor + 1;
        load(in_copy ? `SPACE_SCRATCH : `SPACE_HEAP, in_copy ? cursor + 1 - heap_start : cursor + 1, 1, FIELD);
      end
    end
  endtask

  task follow;
    reg [`DATA] second, third;
    reg is_pair, is_triple;
    begin
      {third, second} = fetched[`DATA_BITS+:2*`DATA_BITS];
      is_pair = second[`END_BIT] && nesting != `MAX_NESTING;
      is_triple = !second[`END_BIT] && third[`END_BIT] && nesting != `MAX_NESTING;
      field <= word;
      if (word[`END_BIT]) begin
        if (at < heap_start && has_shape(word, `SHAPE_CONSTANT)) arrive(node);
        else pass(word & ~`END_FLAG);
      end else if (has_moved(word)) begin
        if (nesting == 0 && node == first) rewrite(word & ~`SIGN_FLAG);
        else arrive(word);
      end else if (is_pair && has_tag(second, `TAG_AP) && has_shape(word, `SHAPE_PROJECTION)) descend(second, word, word, 0);
      else if (is_pair && has_shape(second, `SHAPE_SELECTOR)) load(`SPACE_CODE, start_of(second), 3, CONTINUATIONS);
      else if (is_triple && has_tag(third, `TAG_AP) && (has_shape(word, `SHAPE_PROJECTION) || has_shape(second, `SHAPE_PROJECTION)))
        descend(third, second, word, 1);
      else if (nesting == 0 && node == first) copy_application;
      else arrive(node);
    end
  endtask

  wire [`LANE_INDEX] head_index = word[`FUN_HEAD];
  wire [`LANE_INDEX] field_index = field_count[`LANE_INDEX] - 1'b1 - head_index;
  wire [`DATA] chosen = head_index == word[`FUN_SPINE] ? continuation_0 : continuation_1;

  always @* {outer_first, outer_at, continuation_0, continuation_1, has_two} = frames[innermost];

  task next_root;
    if (entry <= sp) begin
      {place, entry} <= {entry, entry + 32'd1};
      load(`SPACE_ROOTS, entry, 1, ROOT);
    end else begin
      {moving, from, to, remaining} <= {MOVING_CELLS, {2{`SINK + 32'd1}}, cells};
      state <= MOVE_LOAD;
    end
  endtask

  always @(posedge clk) begin
    request <= 0;

    if (!running) begin
      halt <= `STOP_NONE;
      state <= IDLE;
      if (launch) epoch <= 0;
    end else if (ready && (start || state != IDLE))
      case (state)
        IDLE: begin
          {sp, free, scan} <= {first_sp, heap_start, heap_start};
          {entry, waiting, edge_at, nesting, for_top} <= 0;
          phase <= IN_STACK;
          epoch <= !epoch;
          if (is_fun(top)) load(`SPACE_CODE, start_of(top), 3, ON_TOP);
          else state <= NEXT;
        end

        // ---- A selection that the machine has begun holds the fields that it will drop, so it is finished first.

        ON_TOP: begin
          {top_0, top_1, top_arity, top_fields} <= {selector_0, fetched[`AT(1)], word[`FUN_ARITY], word[`FUN_SPINE]};
          if (`LENGTH_AS_DATA(word[`FUN_ARITY]) <= sp - floor && (word[`FUN_IS_CONSTRUCTOR] || has_shape(top, `SHAPE_SELECTOR)))
            load(`SPACE_NODES, sp - 1 - `LANE_AS_DATA(head_index), 1, TOP_ARGUMENT);
          else state <= NEXT;
        end
        TOP_ARGUMENT:
          if (has_shape(top, `SHAPE_SELECTOR)) begin
            for_top <= 1;
            descend(word, top_0, top_1, top_fields == 2);
          end else if (has_shape(top, `SHAPE_PROJECTION)) {field, state} <= {word, TOP_REDUCE};
          else if (has_shape(word, `SHAPE_PROJECTION)) load(`SPACE_CODE, start_of(word), 1, TOP_CHOSEN);
          else state <= NEXT;
        TOP_CHOSEN:
          if (word[`FUN_ARITY] == {1'b0, top_fields}) load(`SPACE_NODES, sp - 1 - `LANE_AS_DATA(head_index), 1, TOP_FIELD);
          else state <= NEXT;
        TOP_FIELD: {field, state} <= {word, TOP_REDUCE};
        TOP_REDUCE: begin
          sp <= sp - `LENGTH_AS_DATA(top_arity);
          store_word(`SPACE_NODES, sp - `LENGTH_AS_DATA(top_arity), field, TOP_ROOT);
        end
        TOP_ROOT: load(`SPACE_ROOTS, sp, 1, TOP_UPDATE);
        TOP_UPDATE: store_word(`SPACE_HEAP, word, field | `END_FLAG, NEXT);

        // ---- The scan

        NEXT, EXAMINE:
          if (state == NEXT || !(is_marked(word) || needs_visit(word))) examine_next;
          else begin
            has_end <= word[`END_BIT];
            {node, first} <= {2{word & ~`END_FLAG}};
            if (is_marked(word)) begin
              // A header. Only an array of nodes is scanned.
              if ((word & `KIND_MASK) != `ARRAY_KIND) scan <= scan + words_after(word);
              state <= NEXT;
            end else if (has_tag(word, `TAG_AP)) load_application(word, FOLLOW);
            else visit(word);
          end
        REWRITE: rewrite(node);
        COPY: copy_application;
        LEAVE: leave_forwarding;
        BOX:
          if (has_moved(word)) rewrite(node_of(`TAG_BOX, address_of(word)));
          else begin
            {moving, from, to, remaining} <= {MOVING_BOX, at + 32'd1, free + 32'd1 - heap_start, words_after(word)};
            node <= node_of(`TAG_BOX, free);
            free <= free + 1 + words_after(word);
            store_word(`SPACE_SCRATCH, free - heap_start, word, MOVE_LOAD);
          end
        MOVE_LOAD:
          if (remaining != 0) load(moving == MOVING_BACK ? `SPACE_SCRATCH : `SPACE_HEAP, from, chunk_of(remaining), MOVE_STORE);
          else if (moving == MOVING_BOX) store_word(`SPACE_HEAP, at, forwarding(address_of(node)), REWRITE);
          else if (moving == MOVING_CELLS) {moving, from, to, remaining} <= {MOVING_BACK, 32'd0, heap_start, free - heap_start};
          else state <= IDLE;
        MOVE_STORE: store_chunk;

        // ---- Resolving and selecting

        FOLLOW: follow;
        STEP: if (has_tag(node, `TAG_AP) && !node[`SIGN_BIT]) load_application(node, FOLLOW); else arrive(node);
        RESOLVED:
          if (nesting != 0) begin
            {field_count, walked} <= 0;
            walk(node);
          end else if (is_marked(node)) rewrite(node & ~`SIGN_FLAG);
          else if (needs_visit(node)) visit(node);
          else rewrite(node);
        CONTINUATIONS: descend(field, selector_0, fetched[`AT(1)], word[`FUN_SPINE] == 2);
        FIELD: take_field;
        CONSTRUCTOR:
          if (word[`FUN_IS_CONSTRUCTOR] && {1'b0, word[`FUN_SPINE]} == field_count &&
              word[`FUN_ARITY] == field_count + (has_two ? 2 : 1) && has_shape(chosen, `SHAPE_PROJECTION))
            load(`SPACE_CODE, start_of(chosen), 1, PROJECTION);
          else ascend(0);
        PROJECTION: begin
          field <= fields[field_index];
          ascend(word[`FUN_ARITY] == field_count);
        end
        STUCK: arrive(node);
        SELECTED: pass(field);

        // ---- Live code

        REACH: begin
          state <= phase == IN_CODE ? NEXT : REWRITE;
          if (word[`SIGN_BIT] != epoch) begin
            waiting <= vertex;
            store_word(`SPACE_CODE, vertex, waiting | (epoch ? `SIGN_FLAG : 0), phase == IN_CODE ? NEXT : REWRITE);
          end
        end
        POP: begin
          waiting <= word & ~`SIGN_FLAG;
          if (waiting <= `SINK + cells) begin
            {phase, place} <= {IN_CELL, waiting};
            load(`SPACE_HEAP, waiting, 1, EXAMINE);
          end else {phase, edge_at, state} <= {IN_CODE, waiting - 32'd1, NEXT};
        end
        EDGE: begin
          edge_at <= word[`END_BIT] ? 0 : edge_at - 1;
          reach(address_of(word));
        end

        // ---- A root keeps nothing alive: an update that nothing could see goes to the sink.

        ROOTS, ROOT:
          if (state == ROOT && !word[`SIGN_BIT] && word >= heap_start) load(`SPACE_HEAP, word, 1, ROOT_MOVED);
          else next_root;
        default: store_word(`SPACE_ROOTS, place, has_moved(word) ? address_of(word) : `SINK, ROOTS);
      endcase

    if (running && state != IDLE && free - heap_start > SCRATCH_WORDS) {halt, state} <= {`STOP_SCRATCH_OUTGROWN, IDLE};
  end
endmodule
