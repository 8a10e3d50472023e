// One machine on one target, as a result record.
import { join } from 'node:path';
import { bitstreamName, type Build, buildName } from '../../hdl/boards/boards.ts';
import type { Target } from '../../hdl/synthesis/targets.ts';
import { fingerprint } from '../../compiler/fingerprint.ts';
import { FORMAT, type ResultRecord } from '../../results/record.ts';
import { statusOf } from '../basics/errors.ts';
import { hashOf } from '../basics/hash.ts';
import { FILES, flowKey, route, synthesise, tooSlow, yosysTitle } from '../backends/fpga/flow.ts';

export interface Subject {
  readonly target: Target;
  readonly build: Build;
}

export interface Measurement {
  readonly record: ResultRecord;
  /** Files in the cache that a user would want, by their paths in the result folder. */
  readonly products: Readonly<Record<string, string>>;
}

/** A record has a program, and here that is the circuit. */
export const PROGRAM = 'reduceron';

export const BITSTREAMS_FOLDER = 'bitstreams';
export const LOGS_FOLDER = 'logs';

export function labelOf({ target, build }: Subject): Omit<ResultRecord, 'status'> {
  return {
    format: FORMAT,
    program: PROGRAM,
    variant: { machine: build.hardware.machine, profile: build.profile, target: target.name },
    cell: hashOf([flowKey(target, build), fingerprint(['hdl/synthesis', 'harness/synth'])]),
  };
}

export function productNames({ target, build }: Subject): Record<'yosys' | 'nextpnr', string> & {
  readonly bitstream?: string;
} {
  const log = (file: string): string => join(LOGS_FOLDER, `${target.name}-${buildName(build)}-${file}`);
  const bitstream = target.layout && join(BITSTREAMS_FOLDER, bitstreamName(target.layout.board, build));
  return { yosys: log(FILES.synthesisLog), nextpnr: log(FILES.routingLog), bitstream };
}

export async function measure(subject: Subject, cache: string): Promise<Measurement> {
  const label = labelOf(subject);
  try {
    const { metrics, notes, products } = await figuresOf(subject, cache);
    return {
      record: { ...label, status: 'ok', metrics, notes: [`synthesised by ${yosysTitle()}`, ...notes] },
      products,
    };
  } catch (error) {
    const status = statusOf(error as Error);
    if (status === undefined) throw error;
    return { record: { ...label, status, message: (error as Error).message }, products: {} };
  }
}

interface Figures extends Pick<Measurement, 'products'> {
  readonly metrics: object;
  readonly notes: readonly string[];
}

async function figuresOf(subject: Subject, cache: string): Promise<Figures> {
  const { target, build } = subject;
  const names = productNames(subject);
  const { area, folder } = await synthesise(target, build, cache);
  const products = { [names.yosys]: join(folder, FILES.synthesisLog) };
  if (target.layout === undefined) return { metrics: { area }, notes: [], products };
  try {
    const routed = await route(target, build, cache);
    const { megahertz, logicCells, bitstream } = routed;
    products[names.nextpnr] = join(routed.folder, FILES.routingLog);
    if (bitstream !== undefined) products[names.bitstream!] = bitstream;
    const notes = bitstream === undefined ? [tooSlow(target.layout, routed)] : [];
    return { metrics: { area: { ...area, logicCells }, clock: { megahertz } }, notes, products };
  } catch (error) {
    if (statusOf(error as Error) !== 'unavailable') throw error;
    return {
      metrics: { area },
      notes: [`it has no clock figure and no bitstream: ${(error as Error).message}`],
      products,
    };
  }
}
