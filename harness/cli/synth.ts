// `thunkbench synth`.
import { availableParallelism } from 'node:os';
import type { Machine } from '../../machines/reduceron/isa/variants.ts';
import { type TargetName, TARGETS } from '../../hdl/synthesis/names.ts';
import { terminalSummary } from '../../report/index.ts';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { UsageError } from '../basics/errors.ts';
import { kindOf } from '../host/paths.ts';
import { allSubjects, synthesiseInto } from '../synth/folder.ts';
import type { Subject } from '../synth/measure.ts';
import { counted } from '../basics/wording.ts';
import { EXIT, say } from './exit.ts';
import { hasFailed } from './run.ts';
import { print, terminal } from './terminal.ts';

interface SynthFlags {
  readonly machine?: readonly Machine[];
  readonly target?: readonly TargetName[];
  readonly out: string;
  readonly jobs?: number;
}

export async function synth({ machine, target, out, jobs = availableParallelism() }: SynthFlags): Promise<number> {
  const subjects = allSubjects().filter(
    (one) =>
      (machine?.includes(one.hardware.machine) ?? true) &&
      (target?.includes(one.target.name) ?? !one.target.onlyWhenNamed),
  );
  if (subjects.length === 0)
    throw new UsageError(`${machine![0]} does not fit ${target![0]}, which is ${TARGETS[target![0]!]}`);
  if (kindOf(out) === 'file') throw new UsageError(`${out} is a file; --out needs a folder`);

  const onStart = (one: Subject): void => say(`Synthesising ${one.hardware.machine} for ${one.target.name}`);
  const { records, report } = await synthesiseInto(out, subjects, { jobs, onStart });
  print(`\n${terminalSummary(out, terminal)}`);
  for (const record of records) if (record.status === 'ok') print(summaryOf(record));
  print(`Report: ${report}`);
  const ranNothing = records.every(({ status }) => status === 'unavailable');
  return ranNothing || records.some(hasFailed) ? EXIT.failed : EXIT.success;
}

function summaryOf(record: ResultRecord): string {
  const { variant, notes = [] } = record;
  const megahertz = metricOf(record, 'clock.megahertz');
  const figures = `${counted(metricOf(record, 'area.luts')!, 'LUT')}${megahertz ? `, ${megahertz} MHz` : ''}`;
  return `${variant.machine} on ${variant.target}: ${[figures, ...notes].join('; ')}`;
}
