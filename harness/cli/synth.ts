// `thunkbench synth`.
import { availableParallelism } from 'node:os';
import { buildTitle, PAPER_PROFILE } from '../../hdl/boards/boards.ts';
import type { Machine, Profile } from '../../machines/reduceron/isa/variants.ts';
import { type TargetName, TARGETS } from '../../hdl/synthesis/names.ts';
import { terminalSummary } from '../../report/index.ts';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { UsageError } from '../basics/errors.ts';
import { kindOf } from '../host/paths.ts';
import { allSubjects, synthesiseInto } from '../synth/folder.ts';
import { labelOf, type Subject } from '../synth/measure.ts';
import { EXIT, say } from './exit.ts';
import { hasFailed } from './run.ts';
import { print, terminal } from './terminal.ts';
import { counted } from '../basics/wording.ts';

interface SynthFlags {
  readonly machine?: readonly Machine[];
  readonly profile?: readonly Profile[];
  readonly target?: readonly TargetName[];
  readonly out: string;
  readonly jobs?: number;
}

export async function synth(flags: SynthFlags): Promise<number> {
  const { machine, profile = [PAPER_PROFILE], target, out, jobs = availableParallelism() } = flags;
  const subjects = allSubjects().filter(
    (one) =>
      (machine?.includes(one.build.hardware.machine) ?? true) &&
      profile.includes(one.build.profile) &&
      (target?.includes(one.target.name) ?? !one.target.onlyWhenNamed),
  );
  if (subjects.length === 0) {
    const what = profile.includes(PAPER_PROFILE) ? machine![0] : `the profile ${profile[0]}`;
    throw new UsageError(`${what} does not fit ${target![0]}, which is ${TARGETS[target![0]!]}`);
  }
  if (kindOf(out) === 'file') throw new UsageError(`${out} is a file; --out needs a folder`);

  const onStart = (one: Subject): void => say(`Synthesising ${buildTitle(one.build)} for ${one.target.name}`);
  const { records, report } = await synthesiseInto(out, subjects, { jobs, onStart });
  print(`\n${terminalSummary(out, terminal)}`);
  for (const subject of subjects) {
    const record = records.find(({ cell }) => cell === labelOf(subject).cell)!;
    if (record.status === 'ok') print(summaryOf(subject, record));
  }
  print(`Report: ${report}`);
  const ranNothing = records.every(({ status }) => status === 'unavailable');
  return ranNothing || records.some(hasFailed) ? EXIT.failed : EXIT.success;
}

function summaryOf({ build, target }: Subject, record: ResultRecord): string {
  const { notes = [] } = record;
  const megahertz = metricOf(record, 'clock.megahertz');
  const figures = `${counted(metricOf(record, 'area.luts')!, 'LUT', 'LUTs')}${megahertz ? `, ${megahertz} MHz` : ''}`;
  return `${buildTitle(build)} on ${target.name}: ${[figures, ...notes].join('; ')}`;
}
