// From what the machine's functions were charged to the source functions that their code was written in.
import type { FunctionMetrics } from './outcome.ts';

/** What has been charged to one of the machine's functions. */
export interface Account {
  unfolds: number;
  cycles: number;
  allocated: number;
}

/** The part of a function's body that was written in one source function. */
export interface Share {
  readonly origin: string;
  readonly words: number;
}

/** What an image says of where one of its functions came from. No count depends on it. */
export interface Provenance {
  /** The source function that its unfolds count for, such as `Main.queens`. */
  readonly origin: string;
  /** Present if some of its body came from another, by inlining. */
  readonly shares?: readonly Share[];
  /** A constructor, or another function that the compiler supplies. It only passes control on, so pays for just its unfold. */
  readonly supplied?: boolean;
}

/** Most cycles first. Each column has the same sum as in `accounts`. */
export function bySourceFunction(
  accounts: ReadonlyMap<number, Account>,
  provenanceOf: (fn: number) => Provenance,
): FunctionMetrics[] {
  const rows = new Map<string, Account>();
  function rowOf(origin: string): Account {
    if (!rows.has(origin)) rows.set(origin, { unfolds: 0, cycles: 0, allocated: 0 });
    return rows.get(origin)!;
  }

  for (const [fn, account] of accounts) {
    const { origin, shares = [{ origin, words: 1 }] } = provenanceOf(fn);
    rowOf(origin).unfolds += account.unfolds;
    for (const column of ['cycles', 'allocated'] as const)
      divide(account[column], shares).forEach((part, index) => (rowOf(shares[index]!.origin)[column] += part));
  }
  return [...rows]
    .map(([name, row]) => ({ name, ...row }))
    .sort((a, b) => b.cycles - a.cycles || (a.name < b.name ? -1 : 1));
}

/** Whole numbers in proportion to the words, which add up to `amount`. */
function divide(amount: number, shares: readonly Share[]): number[] {
  const total = BigInt(shares.reduce((sum, { words }) => sum + words, 0));
  let [words, given] = [0n, 0];
  return shares.map((share) => {
    words += BigInt(share.words);
    const part = (words === total ? amount : Number((BigInt(Math.floor(amount)) * words) / total)) - given;
    given += part;
    return part;
  });
}
