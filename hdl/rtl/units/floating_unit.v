// IEEE 754 arithmetic and conversions, for Double and Float, with subnormals. Results are rounded to nearest, ties to even.
//
// Holds:  two numbers, x * 2^x_scale and y * 2^y_scale; the sign and the kind of the result; and one each of a shifter,
//         a normaliser, an adder, a multiplier and a divider. The lowest bit of x stands for any that were lost.
// Timing: `start` unpacks the operands, and settles the cases that involve an infinity or a NaN. Then, a cycle each:
//           a sum               ALIGN, ADD, NORMALISE, ROUND
//           a product           PREPARE, MULTIPLY, NORMALISE, ROUND
//           a quotient          EXCHANGE, EXCHANGE_BACK, LOAD, DIVIDE (28 or 14 times), UNLOAD, NORMALISE, ROUND
//           a root              PREPARE, LOAD, DIVIDE (28 times), UNLOAD, NORMALISE, ROUND
//           from an Int         NORMALISE, ROUND
//           to fewer bits       ROUND
//           decodeFloat         NORMALISE
//         A Float or a whole number is held as a Double, so RENORMALISE follows. The last stage is always PACK.
`include "units.vh"
`include "double.vh"

module floating_unit (
    input clock,
    input reset,
    input start,
    input [`OPERATION] operation,
    input [`OPERAND] a,
    input [`OPERAND] b,
    output done,
    output reg [`OPERAND] result
);
  localparam IDLE = 4'd0, ALIGN = 4'd1, ADD = 4'd2, PREPARE = 4'd3, MULTIPLY = 4'd4, EXCHANGE = 4'd5,
      EXCHANGE_BACK = 4'd6, LOAD = 4'd7, DIVIDE = 4'd8, UNLOAD = 4'd9, NORMALISE = 4'd10, ROUND = 4'd11,
      RENORMALISE = 4'd12, PACK = 4'd13, DONE = 4'd14;
  // A FINITE result may still round to zero, or overflow.
  localparam FINITE = 2'd0, ZERO = 2'd1, INFINITE = 2'd2, NOT_A_NUMBER = 2'd3;
  // What the result is rounded to.
  localparam TO_DOUBLE = 2'd0, TO_FLOAT = 2'd1, TO_WHOLE = 2'd2;

  localparam SCALE_BITS = 13;
  // The least number above zero is 2 to the power LEAST. SPARE bits of x lie below a normalised mantissa.
  localparam signed [SCALE_BITS-1:0] DOUBLE_LEAST = -1074, DOUBLE_SPARE = 11, DOUBLE_BIAS = 1023;
  localparam signed [SCALE_BITS-1:0] FLOAT_LEAST = -149, FLOAT_SPARE = 40, FLOAT_BIAS = 127;
  localparam signed [SCALE_BITS-1:0] TOP = 63;

  reg [3:0] stage;
  reg [`OPERATION] doing;
  reg [`DIVISION_STEP] steps;
  reg [1:0] kind, format;
  reg negative, subtracting;
  reg [`OPERAND] x;
  reg [52:0] y;
  // y_scale is for y at the top of 64 bits, as x is. In a sum it is one bit lower, which leaves room for a carry.
  reg signed [SCALE_BITS-1:0] x_scale, y_scale;

  assign done = stage == DONE;

  wire is_root = doing == `OPERATION_DOUBLE_SQRT;
  wire [55:0] found;
  wire [56:0] remainder;
  // The top bit of x has an odd exponent when x_scale is even.
  mantissa_divider divider (
      .clock(clock), .load(stage == LOAD), .step(stage == DIVIDE), .is_root(is_root), .doubled(!x_scale[0]),
      .x(x[63:11]), .y(y), .found(found), .remainder(remainder)
  );

  function [52:0] mantissa_of(input [`DOUBLE_MAGNITUDE] d);
    mantissa_of = {d[`DOUBLE_EXPONENT] != 0, d[`DOUBLE_FRACTION]};
  endfunction

  // A subnormal has the scale of the least normal number.
  function signed [SCALE_BITS-1:0] scale_of(input [10:0] exponent, input signed [SCALE_BITS-1:0] bias);
    scale_of = $signed({2'd0, exponent[10:1], exponent[0] || exponent == 0}) - (bias + TOP);
  endfunction

  function [1:0] kind_of(input is_nan, input is_infinite);
    kind_of = is_nan ? NOT_A_NUMBER : is_infinite ? INFINITE : FINITE;
  endfunction

  task unpack;
    reg is_sum, is_product, b_negative, a_larger, either_nan, a_infinite, b_infinite;
    reg [`DOUBLE_MAGNITUDE] first, second;
    begin
      is_sum = operation == `OPERATION_DOUBLE_ADD || operation == `OPERATION_DOUBLE_SUB ||
          operation == `OPERATION_FLOAT_ADD || operation == `OPERATION_FLOAT_SUB;
      is_product = operation == `OPERATION_DOUBLE_MUL || operation == `OPERATION_FLOAT_MUL;
      b_negative = b[`DOUBLE_SIGN] ^ (operation == `OPERATION_DOUBLE_SUB || operation == `OPERATION_FLOAT_SUB);
      a_larger = a[`DOUBLE_MAGNITUDE] > b[`DOUBLE_MAGNITUDE];
      either_nan = `IS_NAN(a) || `IS_NAN(b);
      a_infinite = `IS_INFINITE(a);
      b_infinite = `IS_INFINITE(b);

      // Only x can be shifted, so the smaller operand goes there. If both factors are subnormal, the product is zero.
      first = (is_sum || is_product) && a_larger ? b[`DOUBLE_MAGNITUDE] : a[`DOUBLE_MAGNITUDE];
      second = (is_sum || is_product) && a_larger ? a[`DOUBLE_MAGNITUDE] : b[`DOUBLE_MAGNITUDE];
      x <= {mantissa_of(first), 11'd0};
      x_scale <= scale_of(first[`DOUBLE_EXPONENT], DOUBLE_BIAS);
      y <= mantissa_of(second);
      y_scale <= scale_of(second[`DOUBLE_EXPONENT], is_sum ? DOUBLE_BIAS - 1 : DOUBLE_BIAS);
      subtracting <= a[`DOUBLE_SIGN] != b_negative;
      negative <= a[`DOUBLE_SIGN];
      kind <= kind_of(`IS_NAN(a), a_infinite);
      doing <= operation;

      case (operation)
        `OPERATION_DOUBLE_ADD, `OPERATION_DOUBLE_SUB, `OPERATION_FLOAT_ADD, `OPERATION_FLOAT_SUB: begin
          kind <= kind_of(either_nan || a_infinite && b_infinite && a[`DOUBLE_SIGN] != b_negative,
                          a_infinite || b_infinite);
          if (a[`DOUBLE_MAGNITUDE] == b[`DOUBLE_MAGNITUDE]) negative <= a[`DOUBLE_SIGN] && b_negative;
          else if (!a_larger) negative <= b_negative;
          stage <= ALIGN;
        end
        `OPERATION_DOUBLE_MUL, `OPERATION_FLOAT_MUL: begin
          kind <= kind_of(either_nan || a_infinite && `IS_ZERO(b) || `IS_ZERO(a) && b_infinite,
                          a_infinite || b_infinite);
          negative <= a[`DOUBLE_SIGN] != b_negative;
          stage <= PREPARE;
        end
        `OPERATION_DOUBLE_DIV, `OPERATION_FLOAT_DIV: begin
          if (b_infinite && !a_infinite && !either_nan) kind <= ZERO;
          else kind <= kind_of(either_nan || b_infinite || `IS_ZERO(a) && `IS_ZERO(b), a_infinite || `IS_ZERO(b));
          negative <= a[`DOUBLE_SIGN] != b_negative;
          stage <= EXCHANGE;
        end
        `OPERATION_DOUBLE_SQRT: begin
          if (a[`DOUBLE_SIGN] && !`IS_ZERO(a)) kind <= NOT_A_NUMBER;
          stage <= PREPARE;
        end
        `OPERATION_INT_TO_DOUBLE, `OPERATION_INT_TO_FLOAT, `OPERATION_DOUBLE_ENCODE, `OPERATION_FLOAT_ENCODE: begin
          x <= (a ^ {64{a[63]}}) + {63'd0, a[63]};
          // Beyond 2^11 either way, every exponent gives infinity or zero.
          if (operation == `OPERATION_INT_TO_DOUBLE || operation == `OPERATION_INT_TO_FLOAT) x_scale <= 0;
          else if (b[63:11] == 0 || &b[63:11]) x_scale <= b[SCALE_BITS-1:0];
          else x_scale <= b[63] ? -2048 : 2047;
          kind <= FINITE;
          stage <= NORMALISE;
        end
        `OPERATION_FLOAT_FROM_BITS: begin
          x <= {a[30:23] != 0, a[22:0], 40'd0};
          x_scale <= scale_of({3'd0, a[30:23]}, FLOAT_BIAS);
          negative <= a[31];
          kind <= kind_of(&a[30:23] && a[22:0] != 0, &a[30:23]);
          stage <= RENORMALISE;
        end
        `OPERATION_DOUBLE_MANTISSA, `OPERATION_DOUBLE_EXPONENT, `OPERATION_FLOAT_MANTISSA, `OPERATION_FLOAT_EXPONENT:
          stage <= RENORMALISE;
        default: stage <= ROUND;
      endcase

      case (operation)
        `OPERATION_FLOAT_ADD, `OPERATION_FLOAT_SUB, `OPERATION_FLOAT_MUL, `OPERATION_FLOAT_DIV,
        `OPERATION_DOUBLE_TO_FLOAT, `OPERATION_INT_TO_FLOAT, `OPERATION_FLOAT_ENCODE, `OPERATION_FLOAT_TO_BITS,
        `OPERATION_FLOAT_FROM_BITS, `OPERATION_FLOAT_MANTISSA, `OPERATION_FLOAT_EXPONENT:
          format <= TO_FLOAT;
        `OPERATION_DOUBLE_FLOOR, `OPERATION_DOUBLE_CEILING, `OPERATION_DOUBLE_TRUNCATE, `OPERATION_DOUBLE_ROUND,
        `OPERATION_DOUBLE_TO_INT:
          format <= TO_WHOLE;
        default: format <= TO_DOUBLE;
      endcase
    end
  endtask

  // Shifts x left until its top bit is set. An exchange then puts it in the place of y, and y in its place.
  task normalise(input exchange);
    reg [`OPERAND] shifted;
    reg [5:0] places;
    reg signed [SCALE_BITS-1:0] scale;
    integer i;
    begin
      shifted = x;
      for (i = 5; i >= 0; i = i - 1) begin
        places[i] = shifted >> (64 - (1 << i)) == 0;
        if (places[i]) shifted = shifted << (1 << i);
      end
      scale = x_scale - $signed({7'd0, places});
      x <= exchange ? {y, 11'd0} : shifted;
      x_scale <= exchange ? y_scale : scale;
      if (exchange) {y, y_scale} <= {shifted[63:11], scale};
    end
  endtask

  // Shifts x right: to line it up with y, or to round it to its last place.
  task shift_right(input aligning);
    reg signed [SCALE_BITS-1:0] scale, spare, places;
    reg [`OPERAND] kept;
    reg is_normal, half, sticky, up;
    begin
      scale = aligning ? y_scale : format == TO_DOUBLE ? DOUBLE_LEAST : format == TO_FLOAT ? FLOAT_LEAST : 0;
      spare = format == TO_DOUBLE ? DOUBLE_SPARE : format == TO_FLOAT ? FLOAT_SPARE : 0;
      // A normal number loses only its spare bits. Any other is shifted as far as `scale`.
      is_normal = !aligning && x_scale >=
          (format == TO_DOUBLE ? DOUBLE_LEAST - DOUBLE_SPARE : format == TO_FLOAT ? FLOAT_LEAST - FLOAT_SPARE : 0);
      places = is_normal ? spare : scale - x_scale;
      x_scale <= is_normal ? x_scale + spare : scale;

      if (places[SCALE_BITS-1:6] == 0) begin
        {kept, half} = {x, 1'b0} >> places[5:0];
        sticky = (x & ~({64{1'b1}} << places[5:0]) >> 1) != 0;
      end else begin
        {kept, half} = {64'd0, places == 64 && x[63]};
        sticky = x[62:0] != 0 || x[63] && !half;
      end

      if (aligning) up = !kept[0] && (half || sticky);
      else
        case (doing)
          `OPERATION_DOUBLE_TRUNCATE, `OPERATION_DOUBLE_TO_INT: up = 0;
          `OPERATION_DOUBLE_FLOOR: up = negative && (half || sticky);
          `OPERATION_DOUBLE_CEILING: up = !negative && (half || sticky);
          default: up = half && (sticky || kept[0]);
        endcase
      x <= kept + {63'd0, up};
    end
  endtask

  task multiply;
    reg [105:0] product;
    begin
      product = {53'd0, x[63:11]} * {53'd0, y};
      x <= {product[105:43], product[42:0] != 0};
      x_scale <= x_scale + y_scale + 64;
    end
  endtask

  task unload;
    begin
      x <= {found, 7'd0, remainder != 0};
      // The first bit that was found is at the top of x, or for a Float half of `found` lower.
      if (is_root) x_scale <= ((x_scale + TOP) >>> 1) - TOP;
      else x_scale <= x_scale - y_scale - (format == TO_FLOAT ? TOP - 28 : TOP);
    end
  endtask

  // After ROUND, the hidden bit and any carry out of the mantissa are added to the exponent.
  task pack;
    reg signed [SCALE_BITS-1:0] exponent;
    reg [`OPERAND] magnitude;
    reg is_zero, is_nan, is_float, sign;
    begin
      is_zero = kind == ZERO || kind == FINITE && x == 0;
      is_nan = kind == NOT_A_NUMBER;
      is_float = format == TO_FLOAT;
      case (doing)
        `OPERATION_DOUBLE_TO_INT, `OPERATION_DOUBLE_MANTISSA, `OPERATION_FLOAT_MANTISSA: begin
          // A NaN decodes as `NAN does. An Int out of range is minBound, which is its own negation.
          magnitude = is_nan ? {2'b11, 62'd0} : x;
          sign = negative || is_nan;
          if (format != TO_WHOLE) magnitude = is_float ? magnitude >> FLOAT_SPARE : magnitude >> DOUBLE_SPARE;
          else if (magnitude[63]) magnitude = {1'b1, 63'd0};
          result <= (magnitude ^ {64{sign}}) + {63'd0, sign};
        end
        `OPERATION_DOUBLE_EXPONENT, `OPERATION_FLOAT_EXPONENT: begin
          if (is_zero) exponent = 0;
          else if (is_float && kind != FINITE) exponent = FLOAT_BIAS + 1 - TOP + FLOAT_SPARE;
          else exponent = x_scale + (is_float ? FLOAT_SPARE : DOUBLE_SPARE);
          result <= {{(64 - SCALE_BITS) {exponent[SCALE_BITS-1]}}, exponent};
        end
        `OPERATION_FLOAT_TO_BITS: begin
          exponent = x_scale - FLOAT_LEAST + $signed({11'd0, x[24:23]});
          if (is_nan) result <= {32'd0, `FLOAT_NAN};
          else if (exponent > 2 * FLOAT_BIAS) result <= {32'd0, negative, 8'hff, 23'd0};
          else result <= {32'd0, negative, exponent[7:0], x[22:0]};
        end
        default: begin
          if (format == TO_DOUBLE) exponent = x_scale - DOUBLE_LEAST + $signed({11'd0, x[53:52]});
          else exponent = x_scale + TOP + DOUBLE_BIAS;
          if (is_nan) result <= `NAN;
          else if (is_zero) result <= {negative, 63'd0};
          else if (kind == INFINITE || exponent > DOUBLE_BIAS + (is_float ? FLOAT_BIAS : DOUBLE_BIAS))
            result <= {negative, 11'h7ff, 52'd0};
          else result <= {negative, exponent[10:0], format == TO_DOUBLE ? x[51:0] : x[62:11]};
        end
      endcase
    end
  endtask

  always @(posedge clock) begin
    if (start) unpack;
    else if (stage != IDLE) begin
      case (stage)
        PREPARE, EXCHANGE, EXCHANGE_BACK, NORMALISE, RENORMALISE: normalise(stage == EXCHANGE || stage == EXCHANGE_BACK);
        ALIGN, ROUND: shift_right(stage == ALIGN);
        ADD: x <= {1'b0, y, 10'd0} + (x ^ {64{subtracting}}) + {63'd0, subtracting};
        MULTIPLY: multiply;
        LOAD: steps <= format == TO_FLOAT ? `FLOAT_STEPS : `DOUBLE_STEPS;
        DIVIDE: steps <= steps - 1;
        UNLOAD: unload;
        PACK: pack;
        default: ;
      endcase
      case (stage)
        ALIGN: stage <= ADD;
        PREPARE: stage <= is_root ? LOAD : MULTIPLY;
        EXCHANGE: stage <= EXCHANGE_BACK;
        EXCHANGE_BACK: stage <= LOAD;
        LOAD: stage <= DIVIDE;
        DIVIDE: if (steps == 1) stage <= UNLOAD;
        ADD, MULTIPLY, UNLOAD: stage <= NORMALISE;
        NORMALISE: stage <= ROUND;
        ROUND:
          stage <= format == TO_DOUBLE || doing == `OPERATION_DOUBLE_TO_INT || doing == `OPERATION_FLOAT_TO_BITS ?
              PACK : RENORMALISE;
        RENORMALISE: stage <= PACK;
        PACK: stage <= DONE;
        default: stage <= IDLE;
      endcase
    end
    if (reset) stage <= IDLE;
  end
endmodule
