// Tests and constructors of nodes, for the body of a module. Each takes a whole word and masks what it needs.

function has_tag(input [`DATA] node, input [`TAG] tag);
  has_tag = (node & `TAG_MASK) == {{(`DATA_BITS - 2){1'b0}}, tag};
endfunction

// An Int, or a pointer to a number or an array.
function swaps(input [`DATA] node);
  swaps = has_tag(node, `TAG_INT) || has_tag(node, `TAG_BOX);
endfunction

function is_fun(input [`DATA] node);
  is_fun = has_tag(node, `TAG_FUN) && (node & `PRIM_FLAG) == 0;
endfunction

// Of an Ap or a Box.
function [`DATA] address_of(input [`DATA] node);
  address_of = (node & ~`SIGN_FLAG) >> `VALUE_SHIFT;
endfunction

// Of a Fun: where its Start word is.
function [`DATA] start_of(input [`DATA] node);
  start_of = (node >> `CODE_SHIFT) & `CODE_MASK;
endfunction

function [`DATA] node_of(input [`TAG] tag, input [`DATA] number);
  node_of = (number << `VALUE_SHIFT) | {{(`DATA_BITS - 2){1'b0}}, tag};
endfunction

// The lane of the first End mark.
function [`LANE_INDEX] last_lane(input [`WINDOW] words);
  integer lane;
  begin
    last_lane = {`LANE_BITS{1'b1}};
    for (lane = `WINDOW_WORDS - 2; lane >= 0; lane = lane - 1)
      if ((words[`AT(lane)] & `END_FLAG) != 0) last_lane = lane[`LANE_INDEX];
  end
endfunction
