// The unit of work: one program under one variant, run once.
import { FORMAT, type ResultRecord, type Status } from '../../results/record.ts';
import type { Job } from '../job/job.ts';
import type { Expected, Part } from '../programs/benchmark.ts';
import type { Markers } from './printed.ts';

export type Label = Pick<ResultRecord, 'program' | 'size' | 'parameters' | 'variant' | 'repeat'>;

/** Plain JSON with absolute paths, so that any process that shares the file system can run it. */
export interface Cell {
  /** Its place in the experiment; no other cell has it. */
  readonly key: string;
  /** A hash of all that is known beforehand to change its numbers. What it reads as it runs goes into its record. */
  readonly id: string;
  readonly label: Label;
  readonly job: Job;
  readonly input: readonly Part[];
  readonly expected: Expectation;
  /** Where in its output the experiment's `printed` metrics are, if there are any. */
  readonly markers?: Markers;
  /** How its files stood when `id` was taken. */
  readonly stamps: Readonly<Record<string, string>>;
  /** Whether the program is compiled as written. */
  readonly plain: boolean;
  /** In seconds. */
  readonly timeout: number;
  /** Runs to discard before the first of its repeats. */
  readonly warmup: number;
  /** Why it cannot run. */
  readonly unavailable?: string;
  /** How the command that makes its input failed. */
  readonly failure?: Pick<ResultRecord, 'status' | 'message'>;
  /** In a run that may reuse nothing: when that run began, which tells its work from any earlier run's. */
  readonly fresh?: string;
}

export interface Expectation extends Expected {
  /** The SHA-256 of each spelling of `output` that is accepted. */
  readonly digests?: readonly string[];
}

export function recordFor({ id, label }: Cell, fields: Omit<ResultRecord, 'format' | keyof Label>): ResultRecord {
  return { format: FORMAT, ...label, ...fields, cell: id };
}

export function failedRecord(cell: Cell, status: Status, message: string): ResultRecord {
  return recordFor(cell, { status, message });
}

/** The program, its point of the sweep, and the given factors. */
export function describeLabel(
  { program, parameters, variant, repeat }: Label,
  factors: readonly string[] = Object.keys(variant),
): string {
  const levels = [
    ...Object.entries(parameters ?? {}),
    ...Object.entries(variant).filter(([name]) => factors.includes(name)),
  ];
  return [program, ...levels.map(([name, level]) => `${name}=${level}`), ...(repeat ? [`#${repeat}`] : [])].join(' ');
}

/** The factors that tell these labels apart. */
export function varyingFactors(labels: readonly Label[]): string[] {
  const first = new Map<string, unknown>();
  const varying = new Set<string>();
  for (const { variant } of labels) {
    for (const [name, level] of Object.entries(variant)) {
      if (!first.has(name)) first.set(name, level);
      else if (first.get(name) !== level) varying.add(name);
    }
  }
  return [...varying];
}
