// Fixity resolution (Report §10.6), with explicit stacks so that a long chain needs no deep recursion.
import type { Position, Report } from '../source/diagnostic.ts';
import type { Fixity } from './entities.ts';

export interface Operator {
  readonly text: string;
  readonly at: Position;
  /** Absent for an operator that is not in scope, which clashes with nothing. */
  readonly fixity?: Fixity;
}

export type Item<Tree> =
  | { readonly kind: 'operand'; readonly tree: Tree }
  | (Operator & { readonly kind: 'binary'; readonly build: (left: Tree, right: Tree) => Tree })
  | (Operator & { readonly kind: 'minus'; readonly build: (operand: Tree) => Tree });

export const minusFixity: Fixity = { associativity: 'left', precedence: 6 };

export interface Grouped<Tree> {
  readonly tree: Tree;
  /** The operator at the top of the tree. */
  readonly root?: Operator;
}

/** Groups a sequence of operands and operators; nothing if it has no one reading. */
export function groupOperators<Tree>(items: readonly Item<Tree>[], report: Report): Grouped<Tree> | undefined {
  if (items.some((item) => item.kind !== 'operand' && !item.fixity)) return undefined;
  const operands: Tree[] = [];
  const pending: Exclude<Item<Tree>, { kind: 'operand' }>[] = [];
  const reduce = (): void => {
    const operator = pending.pop()!;
    const right = operands.pop()!;
    operands.push(operator.kind === 'minus' ? operator.build(right) : operator.build(operands.pop()!, right));
  };

  for (const item of items) {
    if (item.kind === 'operand') {
      operands.push(item.tree);
      continue;
    }
    for (let left = pending.at(-1); left; left = pending.at(-1)) {
      const winner = tighter(left, item);
      if (winner === 'right') break;
      if (winner === 'none' || item.kind === 'minus') {
        report(item.at, `${describe(left)} and ${describe(item)} cannot be mixed without parentheses`);
        return undefined;
      }
      reduce();
    }
    pending.push(item);
  }
  const root = pending[0];
  while (pending.length > 0) reduce();
  return { tree: operands[0]!, root };
}

/** Which of two operators takes the operand that stands between them. */
export function tighter(left: Operator, right: Operator): Fixity['associativity'] {
  const [l, r] = [left.fixity!, right.fixity!];
  if (l.precedence !== r.precedence) return l.precedence > r.precedence ? 'left' : 'right';
  return l.associativity === r.associativity ? l.associativity : 'none';
}

export function describe({ text, fixity }: Operator): string {
  const keyword = { left: 'infixl', right: 'infixr', none: 'infix' }[fixity!.associativity];
  return `\`${text}\` (${keyword} ${fixity!.precedence})`;
}

/**
 * Checks that an operand written without parentheses on one `side` of `operator`, in a section or on the left of a
 * definition, would belong wholly to it.
 */
export function checkOperand(
  operator: Operator,
  side: 'left' | 'right',
  root: Operator | undefined,
  report: Report,
): void {
  if (!root || !operator.fixity) return;
  const winner = side === 'left' ? tighter(root, operator) : tighter(operator, root);
  if (winner !== side) {
    report(operator.at, `the operand of ${describe(operator)} needs parentheses, since it contains ${describe(root)}`);
  }
}
