import { expect, test } from 'vitest';
import { arithmetic, type ArithmeticName, takesDouble } from '../../../../compiler/primitives/arithmetic.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import { assemble } from '../large/testing/assemble.ts';
import { onBothEngines } from '../testing/engines.ts';
import { TRANSLATED_ARITHMETIC } from './large-arithmetic.ts';

const around = (value: bigint) => [value - 1n, value, -value, -value - 1n];
const INTS = [
  0n,
  1n,
  -1n,
  7n,
  -7n,
  63n,
  64n,
  3037000500n,
  2n ** 63n - 1n,
  -(2n ** 63n),
  0x123456789abcdef1n,
  ...around(2n ** 28n),
  ...around(2n ** 31n),
];
const DOUBLES = [0, -0, 0.5, -1.5, 2.5, 0.1, 16777217, 3e8, -4.7e18, 1e19, 1e300, 5e-324, Infinity];

const LIBRARY = `
  and a b = a False b
  sameInt a b = b (a intEq)
  sameDouble a b = sameInt (a doubleToBits) (b doubleToBits)
  sameBool a b = a (b True False) b
  notANumber u a = a (a doubleNe)`;

/** The function that compares a result with `expected`, and `expected` as the assembler reads it. */
function comparison(expected: bigint | number | boolean): string {
  if (typeof expected === 'bigint') return `sameInt ${expected}`;
  if (typeof expected === 'boolean') return `sameBool ${expected ? 'True' : 'False'}`;
  return Number.isNaN(expected) ? 'notANumber 0' : `sameDouble ${literal(expected)}`;
}

function literal(value: bigint | number): string {
  if (typeof value === 'bigint') return `${value}`;
  return Object.is(value, -0) ? '-0.0' : value.toExponential().replace('Infinity', '1e999');
}

test.each(TRANSLATED_ARITHMETIC as ArithmeticName[])('translated code computes %s as isa/large does', (name) => {
  const isUnary = primitiveNamed(name).arity === 1;
  const operands = takesDouble(name) ? DOUBLES : INTS;
  const cases = operands.flatMap((a) => (isUnary ? [a] : operands).map((b) => [a, b]));
  const rows = cases.map(([a, b], index) => {
    const next = index + 1 < cases.length ? `(case${index + 1} u)` : '0';
    return `case${index} u = check ${literal(a)} ${literal(b)} (${comparison(arithmetic[name](a, b))}) ${index + 1} ${next}`;
  });
  const use = (primitive: string) => (isUnary ? `a ${primitive}` : `b (a ${primitive})`);
  // The primitive is translated as part of `inside`, and by itself for `alone`.
  const image = assemble(`${LIBRARY}
    inside a b = ${use(name)}
    alone a b p = ${use('p')}
    check a b isRight = and (isRight (inside a b)) (isRight (alone a b ${name}))
    ${rows.join('\n')}
    warm n = n intEq 0 (check ${literal(operands[3])} ${literal(operands[4])} (seq2 True) 0 (warm (n intSub 1))) (case0 0)
    seq2 b a = seq a b
    main = warm 50`);
  // The status is the number of the first case that is wrong.
  const outcome = onBothEngines(image, { heap: 4096 }, { perFunction: 2, perBatch: 100, perMember: 0 });
  expect(outcome).toMatchObject({ status: 'exit', code: 0 });
});
