// Numbers of about 106 bits, each the sum of two Doubles, after Dekker's and Knuth's error-free sum and product.

/** `high` is the Double nearest to the sum. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

export function wide(value: number): Wide {
  return { high: value, low: 0 };
}

/** a + b, exactly. */
export function sum(a: number, b: number): Wide {
  const high = a + b;
  const partOfB = high - a;
  return { high, low: a - (high - partOfB) + (b - partOfB) };
}

function upperHalf(value: number): number {
  const spread = 134217729 * value;
  return spread - (spread - value);
}

/** a * b, exactly, well away from overflow and underflow. */
export function product(a: number, b: number): Wide {
  const high = a * b;
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  const a2 = a - a1;
  const b2 = b - b1;
  return { high, low: a1 * b1 - high + a1 * b2 + a2 * b1 + a2 * b2 };
}

export function negate({ high, low }: Wide): Wide {
  return { high: -high, low: -low };
}

export function add(a: Wide, b: Wide): Wide {
  const { high, low } = sum(a.high, b.high);
  return sum(high, low + a.low + b.low);
}

export function multiply(a: Wide, b: Wide): Wide {
  const { high, low } = product(a.high, b.high);
  return sum(high, low + a.high * b.low + a.low * b.high);
}

export function divide(a: Wide, b: Wide): Wide {
  const first = a.high / b.high;
  return sum(first, add(a, multiply(b, wide(-first))).high / b.high);
}

export function squareRoot(a: Wide): Wide {
  const first = Math.sqrt(a.high);
  return first === 0 ? a : sum(first, add(a, product(first, -first)).high / (2 * first));
}
