// THUNKBENCH_OPERANDS sets how many seeded operands each operation gets.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { arithmetic, type ArithmeticName } from '../../../compiler/primitives/arithmetic.ts';
import { bitsOfDouble, doubleOfBits } from '../../../compiler/primitives/floating.ts';
import { primitiveNamed } from '../../../compiler/primitives/primitives.ts';
import { type Operation, operations, type WideName } from '../../../machines/units/operations.ts';
import { builds } from '../testing/hardware.ts';
import { verilate } from '../verilator.ts';
import { unitHeaders, UNITS_FOLDER, unitSources } from './sources.ts';
import { EDGES, Operands, type OperandType } from './testing/operands.ts';

const SEEDED = Number(process.env.THUNKBENCH_OPERANDS ?? 15_000);

type Case = readonly [a: bigint, b: bigint, c: bigint];

const WIDE: Record<WideName, (...operands: Case) => bigint[]> = {
  addCarry: (a, b, c) => [a + b, c + ((a + b) >> 64n)],
  subtractBorrow: (a, b, c) => [a - b, a < b ? c + 1n : c],
  multiplyAdd: (a, b, c) => [a * b + c, (a * b + c) >> 64n],
  divideWide: (a, b, c) => [((c << 64n) + a) / b, ((c << 64n) + a) % b],
};

function operandType({ name }: Operation): OperandType {
  return (/^(Double|Float)/.exec(primitiveNamed(name as string)?.type ?? '')?.[0] ?? 'Int') as OperandType;
}

/** The result, and the high word if there is one. */
function meaningOf(operation: Operation): (...operands: Case) => bigint[] {
  if (operation.name in WIDE) return WIDE[operation.name as WideName];
  const compute = arithmetic[operation.name as ArithmeticName];
  const value = operandType(operation) === 'Int' ? (bits: bigint) => BigInt.asIntN(64, bits) : doubleOfBits;
  return (a, b) => {
    const z = compute(value(a), value(b));
    return [typeof z === 'number' ? bitsOfDouble(z) : BigInt(z)];
  };
}

function casesOf(operation: Operation): Case[] {
  const type = operandType(operation);
  const operands = new Operands(operation.code + 1);
  const isUnary = primitiveNamed(operation.name as string)?.arity === 1;
  const pairs = [
    ...EDGES[type].flatMap((a) => (isUnary ? [operands.int()] : EDGES[type]).map((b) => [a, b] as const)),
    ...Array.from({ length: SEEDED }, () => operands.pair(type)),
  ];
  const cases = pairs.map(([a, b], index): Case => [a, b, index % 4 ? operands.int() : 2n ** 64n - 1n]);
  if (operation.name !== 'divideWide') return cases;
  return cases.filter(([, b]) => b > 0n).map(([a, b, c], index) => [a, b, index % 4 ? c % b : b - 1n]);
}

let bench: string;
beforeAll(async () => {
  const sources = [...unitSources(), ...unitHeaders(), join(UNITS_FOLDER, 'testing/bench.cpp')];
  bench = await verilate({ top: 'arithmetic_unit', sources, parameters: {} }, builds);
});

function run(steps: readonly (readonly [Operation, Case])[]): string[] {
  const input = new BigUint64Array(4 * steps.length);
  steps.forEach(([{ code }, operands], index) => input.set([BigInt(code), ...operands], 4 * index));
  const { stdout, stderr } = spawnSync(bench, { input: new Uint8Array(input.buffer), maxBuffer: Infinity });
  expect(String(stderr)).toBe('');
  const output = new BigUint64Array(new Uint8Array(stdout).buffer);
  expect(output).toHaveLength(3 * steps.length);

  const meanings = new Map(operations.map((operation) => [operation, meaningOf(operation)]));
  const hex = (words: Iterable<bigint>) => Array.from(words, (word) => word.toString(16)).join(' ');
  const differences = steps.flatMap(([operation, operands], index) => {
    const expected = meanings.get(operation)!(...operands).map((word) => BigInt.asUintN(64, word));
    const latency = Number(output[3 * index + 2]);
    if (latency === operation.latency && expected.every((word, at) => word === output[3 * index + at])) return [];
    const got = `${hex(output.subarray(3 * index, 3 * index + expected.length))} after ${latency} cycles`;
    return [`${operation.name} ${hex(operands)} gave ${got}, and not ${hex(expected)} after ${operation.latency}`];
  });
  return differences.slice(0, 5);
}

test.each(operations)("$name gives the simulator's bits after $latency cycles", (operation) => {
  expect(run(casesOf(operation).map((operands) => [operation, operands]))).toEqual([]);
});

test('any operation may follow any other', () => {
  const operands = new Operands(1);
  const step = (operation: Operation): [Operation, Case] => {
    const [a, b] = operands.pair(operandType(operation));
    return [operation, [a, operation.name === 'divideWide' ? b | 2n : b, 1n]];
  };
  expect(run(operations.flatMap((first) => operations.flatMap((second) => [step(first), step(second)])))).toEqual([]);
});

test('Verilator has no warning about the units', async () => {
  const flags = ['--lint-only', '-Wall', '--default-language', '1364-2005', `-I${UNITS_FOLDER}`];
  const { all } = await execa('verilator', [...flags, '--top-module', 'arithmetic_unit', ...unitSources()], {
    all: true,
  });
  expect(all).toBe('');
});
