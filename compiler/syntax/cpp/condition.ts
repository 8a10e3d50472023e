// The integer expressions of `#if` and `#elif`.
import { MAX_NESTING } from '../limits.ts';
import { CppError, type Macros } from './macros.ts';

/** Undefined after a division by zero, which is a mistake only if the result depends on it. */
type Value = bigint | undefined;
type Operation = (a: bigint, b: bigint) => Value | boolean;

/** Loosest first. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
];

const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([symbol, apply]) => [symbol, { level, apply }]),
  ),
);

const UNARY = new Map<string, (a: bigint) => bigint>([
  ['!', (a) => BigInt(a === 0n)],
  ['~', (a) => ~a],
  ['-', (a) => -a],
  ['+', (a) => a],
]);

export function holds(condition: string, macros: Macros): boolean {
  const tested = condition.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, a?: string, b?: string) =>
    macros.has((a ?? b)!) ? '1' : '0',
  );
  const words = macros.expand(tested).match(/\w+|\|\||&&|<<|>>|[<>=!]=|\S/g) ?? [];
  const pending = [...words].reverse();
  const value = conditional(pending, 0);
  if (pending.length > 0) throw unexpected('an operator', pending.at(-1));
  if (value === undefined) throw new CppError('this condition divides by zero');
  return value !== 0n;
}

function conditional(pending: string[], depth: number): Value {
  const test = binary(pending, 0, depth);
  if (pending.at(-1) !== '?') return test;
  pending.pop();
  const yes = conditional(pending, depth + 1);
  expect(pending, ':');
  const no = conditional(pending, depth + 1);
  return test === undefined ? undefined : test ? yes : no;
}

function binary(pending: string[], loosest: number, depth: number): Value {
  let left = operand(pending, depth);
  for (;;) {
    const symbol = pending.at(-1) ?? '';
    const operator = BINARY.get(symbol);
    if (!operator || operator.level < loosest) return left;
    pending.pop();
    const right = binary(pending, operator.level + 1, depth + 1);
    const decided = symbol === '||' ? left !== 0n : symbol === '&&' && left === 0n;
    const second = decided ? 0n : right;
    const result = left === undefined || second === undefined ? undefined : operator.apply(left, second);
    left = result === undefined ? undefined : BigInt.asIntN(64, BigInt(result));
  }
}

function operand(pending: string[], depth: number): Value {
  if (depth > MAX_NESTING) throw new CppError(`this condition nests deeper than the limit of ${MAX_NESTING} levels`);
  const word = pending.pop();
  const unary = UNARY.get(word ?? '');
  if (unary) {
    const value = operand(pending, depth + 1);
    return value === undefined ? undefined : unary(value);
  }
  if (word === '(') {
    const value = conditional(pending, depth + 1);
    expect(pending, ')');
    return value;
  }
  if (/^[A-Za-z_]/.test(word ?? '')) {
    if (pending.at(-1) === '(') throw new CppError(`the macro \`${word}\` is not defined`);
    return 0n;
  }
  const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]*$/i.exec(word ?? '')?.[1];
  if (digits === undefined) throw unexpected('a number', word);
  return BigInt(digits.replace(/^0(?=\d)/, '0o'));
}

function expect(pending: string[], wanted: string): void {
  const word = pending.pop();
  if (word !== wanted) throw unexpected(`\`${wanted}\``, word);
}

function unexpected(wanted: string, found: string | undefined): CppError {
  const what = found === undefined ? 'the end of the line' : `\`${found}\``;
  return new CppError(`expected ${wanted} in this condition, but found ${what}`);
}
