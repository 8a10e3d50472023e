// `npm run reference [-- NAME... SIZE...]`: measures the built-in experiments afresh and rewrites results/reference/.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { explain } from '../cli/exit.ts';
import { Progress } from '../cli/progress.ts';
import { print } from '../cli/terminal.ts';
import { RunFailure, UsageError } from '../basics/errors.ts';
import { builtInFile, builtInNames } from '../load/built-in.ts';
import { loadExperiment } from '../load/load.ts';
import { STANDARD_SIZES } from '../programs/benchmark.ts';
import { describeLabel } from '../cells/cell.ts';
import { runExperiment } from '../run/run.ts';
import { correction, counted, quoted, shownPath } from '../basics/wording.ts';
import { deterministicPart, differences, readReference, referenceFile } from '../reference/reference.ts';

/** The others depend on the machine, or mean that something is broken. */
const LASTING_STATUSES = ['ok', 'does-not-fit', 'runtime-error'];

async function refresh(name: string, size: string): Promise<void> {
  const experiment = await loadExperiment(builtInFile(name), { size, simulatorOnly: true });
  const out = mkdtempSync(join(tmpdir(), 'thunkbench-'));
  const observer = new Progress(name);
  const { records } = await runExperiment(experiment, { out, observer }).finally(() => {
    observer.end();
    rmSync(out, { recursive: true });
  });
  const unfit = records.find(({ status }) => !LASTING_STATUSES.includes(status));
  if (unfit) throw new RunFailure(`${describeLabel(unfit)}: ${unfit.status}: ${unfit.message}`);

  const changed = differences(readReference(name, size) ?? [], records);
  const file = referenceFile(name, size);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    deterministicPart(records)
      .map((record) => `${JSON.stringify(record)}\n`)
      .join(''),
  );
  print(`${shownPath(file)}: ${counted(changed.length, 'cell')} changed`);
}

async function refreshAll(words: readonly string[]): Promise<void> {
  const known = [...builtInNames(), ...STANDARD_SIZES];
  const stray = words.find((word) => !known.includes(word));
  if (stray) throw new UsageError(`there is no experiment or size ${quoted(stray)}${correction(stray, known)}`);
  const chosen = (all: readonly string[]): readonly string[] =>
    words.some((word) => all.includes(word)) ? all.filter((one) => words.includes(one)) : all;
  for (const name of chosen(builtInNames())) for (const size of chosen(STANDARD_SIZES)) await refresh(name, size);
}

process.exitCode = await refreshAll(process.argv.slice(2)).then(() => 0, explain);
