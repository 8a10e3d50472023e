// What a machine offers the compiler. Plain data, and all that the compiler knows of any machine.

export interface Target {
  /** What messages call it, such as "the ifl2007 profile". */
  readonly name: string;
  /**
   * A `minimal` target has `==`, `/=`, `<=`, `+` and `-` on integers, and no input or output. Its `Integer` is its `Int`,
   * and its program is one integer to compute. A `full` target has every primitive, and an `Int` of 64 bits.
   */
  readonly primitives: 'minimal' | 'full';
  /** The width of `Int`, sign included. */
  readonly integerBits: number;
  /** Whether a top-level constant is evaluated once and then shared. */
  readonly sharesConstants: boolean;
  /** Whether the collector reduces a thunk that only selects a field, so that it pays to leave such a thunk as it is. */
  readonly collectsSelectors?: boolean;
  /** Where to send a program that needs more than this has: what messages call that, and the flag that chooses it. */
  readonly larger?: { readonly name: string; readonly flag: string };
}

export function isMinimal({ primitives }: Pick<Target, 'primitives'>): boolean {
  return primitives === 'minimal';
}

export function intRange({ integerBits }: Target): { readonly least: bigint; readonly most: bigint } {
  const half = 2n ** BigInt(integerBits - 1);
  return { least: -half, most: half - 1n };
}

/** Whether an integer is outside the range of a minimal target. A full target's arithmetic wraps, so nothing is. */
export function overflows(target: Target, value: bigint | number): boolean {
  if (!isMinimal(target)) return false;
  const { least, most } = intRange(target);
  return value < least || value > most;
}
