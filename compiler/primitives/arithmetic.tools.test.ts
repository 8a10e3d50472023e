// Every arithmetic primitive against GHC, on seeded operands.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { arithmetic, type ArithmeticName } from './arithmetic.ts';
import { type Primitive, primitives } from './primitives.ts';

const SAMPLES = 4000;
const folder = mkdtempSync(join(tmpdir(), 'thunkbench-oracle-'));
const oracle = join(folder, 'oracle');

beforeAll(() => {
  execaSync('ghc', ['-outputdir', folder, '-o', oracle, join(import.meta.dirname, 'testing/Oracle.hs')]);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

const bitsOf = (value: number) => new BigInt64Array(Float64Array.of(value).buffer)[0];
const doubleOf = (bits: bigint) => new Float64Array(BigInt64Array.of(bits).buffer)[0];
const asInt = (value: bigint | number | boolean) => (typeof value === 'number' ? bitsOf(value) : BigInt(value));

function askGhc(name: string, operands: (bigint | number)[][]): bigint[] {
  const input = operands.map((pair) => `${name} ${pair.map(asInt).join(' ')}\n`).join('');
  return execaSync(oracle, { input }).stdout.split('\n').map(BigInt);
}

const anyBits = fc.noBias(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const ints = fc.oneof(
  fc.bigInt(-70n, 70n),
  fc.tuple(anyBits, fc.bigInt(0n, 63n)).map(([bits, shift]) => bits >> shift),
  fc.tuple(fc.bigInt(0n, 63n), fc.bigInt(-2n, 2n)).map(([power, near]) => BigInt.asIntN(64, 2n ** power + near)),
);
const doubles = fc.oneof(
  fc.constantFrom(0, -0, 1, -1, 2, 0.5, 1e23, Infinity, -Infinity, NaN, Number.MIN_VALUE, Number.MAX_VALUE),
  anyBits.map(doubleOf),
  fc.integer({ min: -1074, max: 1023 }).map((power) => 2 ** power),
  fc.integer({ min: -4000, max: 4000 }).map((quarters) => quarters / 4),
  ...[1, 10, 750].map((range) => anyBits.map((bits) => (Number(bits) / 2 ** 63) * range)),
);

function operandsOf({ name, type }: Primitive): (bigint | number)[][] {
  const scalar = type.startsWith('Double') ? doubles : type.startsWith('Float') ? doubles.map(Math.fround) : ints;
  // A Double that is not a number has no digits, and its bits differ between processors.
  const valid = /Digits|DecimalPoint/.test(name) ? Number.isFinite : (a: unknown) => !Number.isNaN(a);
  const first = /Digits|DecimalPoint|ToBits|Mantissa/.test(name) ? scalar.filter(valid) : scalar;
  const second = /Encode/.test(name)
    ? fc.bigInt(-1200n, 1100n)
    : /Decimal$/.test(name)
      ? fc.bigInt(-360n, 330n)
      : scalar;
  return fc.sample(fc.tuple(first, second), { seed: 1, numRuns: SAMPLES });
}

/** Each operand pair on which the two differ, with by how many last places. */
function differences(name: ArithmeticName, operands: (bigint | number)[][]) {
  const theirs = askGhc(name, operands);
  return operands.flatMap(([a, b], index) => {
    const ours = arithmetic[name](a, b);
    if (Number.isNaN(ours) ? Number.isNaN(doubleOf(theirs[index])) : asInt(ours) === theirs[index]) return [];
    return [{ a, b, ours, places: Math.abs(Number(asInt(ours) - theirs[index])) }];
  });
}

const numeric = primitives.filter(({ kind, type }) => kind === 'arithmetic' && !type.startsWith('Char'));
const isTranscendental = ({ name }: Primitive) => /^double(Exp$|Expm1|Log|Pow|A?(sin|cos|tan))/i.test(name);

test.each(numeric.filter((primitive) => !isTranscendental(primitive)))('$name is exactly as in GHC', (primitive) => {
  expect(differences(primitive.name as ArithmeticName, operandsOf(primitive))).toEqual([]);
});

// The C library itself misses the nearest Double about once in a thousand.
test.each(numeric.filter(isTranscendental))('$name is as in GHC 199 times in 200, and else next to it', (primitive) => {
  const found = differences(primitive.name as ArithmeticName, operandsOf(primitive));
  expect(found.filter(({ places }) => places > 2)).toEqual([]);
  expect(found.length).toBeLessThanOrEqual(SAMPLES / 200);
});

/** Unicode has changed the category of these, or given them a capital, since the version in GHC 9.0. */
const REVISED = [0x19b, 0x264, 0x295, 0x1734];

test.each(['charCategory', 'charToUpper', 'charToLower', 'charToTitle'] as const)(
  '%s is as in GHC for the characters that both know',
  (name) => {
    const all = Array.from({ length: 0x2200 }, (_, char) => [BigInt(char), 0n]);
    const NOT_ASSIGNED = 29n;
    const categories = askGhc('charCategory', all);
    const found = differences(
      name,
      all.filter((_, char) => categories[char] !== NOT_ASSIGNED && !REVISED.includes(char)),
    );
    expect(found.map(({ a }) => Number(a).toString(16))).toEqual([]);
  },
);
