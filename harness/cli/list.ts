// `thunkbench list`.
import { boards, buildName } from '../../hdl/boards/boards.ts';
import { TARGETS } from '../../hdl/synthesis/names.ts';
import { builtInFile, builtInNames } from '../load/built-in.ts';
import { loadExperiment } from '../load/load.ts';
import { factors } from '../factors/factors.ts';
import { corpus } from '../programs/index.ts';
import { EXIT } from './exit.ts';
import { aligned, paint, print } from './terminal.ts';
import { machines } from '../../machines/index.ts';
import { defaultOf } from '../../machines/parameters.ts';
import { PARAMETER_PREFIX, rangeOf } from '../factors/machines.ts';

export async function list(): Promise<number> {
  const experiments = await Promise.all(
    builtInNames().map(async (name) => [name, (await loadExperiment(builtInFile(name))).definition.title ?? '']),
  );
  const programs = corpus().map(({ name, description = '' }) => [name, firstSentence(description)]);
  const choices = factors.map(({ name, values, description }) => [
    name,
    values?.join(', ') ?? 'words, such as 32k',
    description,
  ]);
  const parameters = machines.map(({ name, description, parameters = {} }) => ({
    heading: `Parameters of ${name}, ${description}; for "matrix:", "machines:" and --set`,
    rows: Object.entries(parameters).map(([own, parameter]) => [
      PARAMETER_PREFIX + own,
      `default ${defaultOf(parameter)}`,
      rangeOf(parameter),
      parameter.description,
    ]),
  }));
  const attachable = boards.map(({ name, title, builds }) => [name, title, builds.map(buildName).join(', ')]);
  const section = (heading: string, rows: string[][]): string => `${paint.bold(heading)}\n${aligned(rows)}`;
  print(
    [
      section('Experiments, for "thunkbench reproduce NAME"', experiments),
      section('Programs, for "programs:" in an experiment', programs),
      section('Factors, for "matrix:" and as flags; the default is first', choices),
      ...parameters.map(({ heading, rows }) => section(heading, rows)),
      section('Targets, for "thunkbench synth --target"', Object.entries(TARGETS)),
      section('Boards, for THUNKBENCH_BOARD and the fpga back end; the default is first', attachable),
    ].join('\n\n'),
  );
  return EXIT.success;
}

function firstSentence(text: string): string {
  return text.trim().split(/(?<=\.)\s/)[0]!;
}
