// Reads an experiment from its file, or from the manifest of an earlier run.
import { dirname, join, resolve } from 'node:path';
import { CompileError, type Diagnostic } from '../../compiler/source/diagnostic.ts';
import { readText } from '../../compiler/source/text.ts';
import { MANIFEST_FILE } from '../../results/folder.ts';
import { bundlePlugin } from '../compile/plugin.ts';
import { DescriptionError, UsageError } from '../basics/errors.ts';
import { factors } from '../factors/factors.ts';
import { kindOf, missing, resolveWritten } from '../host/paths.ts';
import { originalFile, type RunManifest } from './manifest.ts';
import { YamlFile } from '../yaml/file.ts';
import { isMapping } from '../yaml/shapes.ts';
import { validate } from '../yaml/validate.ts';
import type { Experiment } from './experiment.ts';
import { type Choices, resolveExperiment } from './resolve.ts';
import { type Definition, experimentSchema } from './schema.ts';
import { loadMachineFiles } from './own-machines.ts';
import { withStandIn } from './stand-in.ts';

export interface Loaded extends Experiment {
  /** The manifest that it was read from, if it was. */
  readonly manifest?: RunManifest;
}

/** `path` may also be a manifest or a result folder. Throws `DescriptionError` with every mistake. */
export async function loadExperiment(path: string, choices: Choices = {}): Promise<Loaded> {
  if (kindOf(join(path, MANIFEST_FILE)) === 'file') path = join(path, MANIFEST_FILE);
  if (kindOf(path) !== 'file') throw new UsageError(missing('file', path, '.'));
  const text = readText(path);
  const manifest = asManifest(text);
  if (manifest === undefined) return read(path, text, resolve(path), choices);
  if (manifest.command) throw new UsageError(`${path} is no experiment's manifest; "${manifest.command}" made it`);
  const definition = JSON.stringify(manifest.experiment, undefined, 1);
  const original = originalFile(manifest, dirname(path));
  return {
    ...(await read(`${path} (its experiment)`, definition, original, { ...choices, resolved: true })),
    manifest,
  };
}

/** An experiment given as data, with the keys of a file and with paths that start from `directory`. */
export function experimentFrom(definition: object, directory: string, choices: Choices = {}): Promise<Experiment> {
  return read('experiment', JSON.stringify(definition, undefined, 1), resolve(directory, 'experiment'), choices);
}

function asManifest(text: string): RunManifest | undefined {
  try {
    const data: unknown = JSON.parse(text);
    const isManifest = isMapping(data) && isMapping(data.experiment) && (isMapping(data.source) || 'command' in data);
    return isManifest ? (data as never) : undefined;
  } catch {
    return undefined;
  }
}

async function read(shownAs: string, text: string, file: string, choices: Choices): Promise<Experiment> {
  const diagnostics: Diagnostic[] = [];
  const yaml = new YamlFile(shownAs, diagnostics, text);
  const written = validate(yaml, experimentSchema, adviceOnKey);
  const definition = written && choices.standIn ? withStandIn(written, choices.standIn) : written;
  const directory = dirname(file);
  if (definition === undefined) throw new DescriptionError(diagnostics);
  const root = yaml.site();
  const machineFiles = await loadMachineFiles(definition, root, directory, diagnostics);
  const experiment = resolveExperiment({ definition, root, file, directory, machineFiles, diagnostics }, choices);
  diagnostics.push(...(await mistakesInPasses(definition.passes, directory)));
  if (experiment === undefined || diagnostics.length > 0) throw new DescriptionError(diagnostics);
  return experiment;
}

function adviceOnKey(key: string): string | undefined {
  return factors.some(({ name }) => name === key) || /^\w+\.\w+$/.test(key)
    ? 'a factor goes under "matrix" or "with"'
    : undefined;
}

async function mistakesInPasses(passes: Definition['passes'] = {}, directory: string): Promise<Diagnostic[]> {
  const files = Object.values(passes).flatMap((written) => written.map((one) => resolveWritten(directory, one.file)));
  const mistakes = [...new Set(files)]
    .filter((file) => kindOf(file) === 'file')
    .map((file) =>
      bundlePlugin(file).then(
        () => [],
        (error: unknown) => (error instanceof CompileError ? error.diagnostics : Promise.reject(error)),
      ),
    );
  return (await Promise.all(mistakes)).flat();
}
