// How a block of the controller reaches memory, for the body of a module that has `state`, `request` and `stored`.
//
// A state runs when the port is `ready`, and makes at most one access. What it loads is on `fetched` in the next state,
// and only then. A state that makes no access takes one cycle. machines/reduceron/isa/large/timing.ts counts the same way.

task load(input [`SPACE] space, input [`DATA] location, input [`LENGTH] words, input [STATE_BITS-1:0] following);
  begin
    request <= {`ACCESS_LOAD, space, words, location};
    state <= following;
  end
endtask

// The caller sets `stored`.
task store(input [`SPACE] space, input [`DATA] location, input [`LENGTH] words, input [STATE_BITS-1:0] following);
  begin
    request <= {`ACCESS_STORE, space, words, location};
    state <= following;
  end
endtask

task store_word(input [`SPACE] space, input [`DATA] location, input [`DATA] content, input [STATE_BITS-1:0] following);
  begin
    stored[`AT(0)] <= content;
    store(space, location, 1, following);
  end
endtask

// How many of these words one access can move.
function [`LENGTH] chunk_of(input [`DATA] words);
  chunk_of = words > `WINDOW_WORDS ? `WINDOW_WORDS : words[`LENGTH];
endfunction
