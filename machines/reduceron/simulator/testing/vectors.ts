// The images of hdl/vectors, with their exact counts.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { type Ifl2007Image, type Machine, readRed, type Rule } from '../../isa/index.ts';
import { type Outcome, simulate } from '../index.ts';

export interface Vector {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly image: Ifl2007Image;
  readonly result: number;
  readonly cycles: Record<Machine, number>;
  readonly transitions?: Record<Rule, number>;
  readonly allocated?: number;
}

const read = (name: string): Buffer => readFileSync(new URL(`../../../../hdl/vectors/${name}`, import.meta.url));

export const vectors: Vector[] = Object.entries<Vector>(parse(read('expected.yaml').toString())).map(
  ([name, counts]) => ({
    ...counts,
    name,
    bytes: read(name),
    image: readRed(read(name)),
  }),
);

export const vector = (name: string): Vector => vectors.find((each) => each.name === name)!;

/** Whether it keeps the stepper busy for seconds. */
export const isLong = ({ cycles }: Vector): boolean => cycles.wide > 10_000_000;

export function expectCounts(
  outcome: Outcome,
  { result, cycles, transitions, allocated }: Vector,
  machine: Machine,
): void {
  expect(outcome).toMatchObject({ status: 'result', value: result, metrics: { cycles: { reduce: cycles[machine] } } });
  if (transitions) expect(outcome.metrics).toMatchObject({ transitions, heap: { allocated } });
}

export function expectExactOnBothEngines(vector: Vector, machine: Machine): void {
  const stepped = simulate(vector.image, { machine, engine: 'stepper' });
  const fast = simulate(vector.image, { machine });
  expectCounts(stepped, vector, machine);
  expect(fast).toEqual({ ...stepped, metrics: { ...stepped.metrics, seconds: fast.metrics.seconds } });
}
