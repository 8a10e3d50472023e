// A temporary folder of a user's files, and thunkbench run in it.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import type { ResultRecord } from '../../results/record.ts';
import { DescriptionError } from '../basics/errors.ts';
import { loadExperiment } from '../load/load.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { planOf } from '../run/plan.ts';
import { runExperiment, type RunOptions } from '../run/run.ts';

export const BIN = join(PACKAGE_ROOT, 'bin', 'thunkbench.js');

export const vector = (name: string) => readFileSync(join(PACKAGE_ROOT, 'hdl', 'vectors', `${name}.red`));

/** A file of harness/testing/files. */
export const sample = (name: string) => readFileSync(new URL(`files/${name}`, import.meta.url));

export type Files = Record<string, string | Uint8Array>;

export class Workspace {
  /** It has a space in it, as users' folders do. */
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'thunkbench test ')));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  read(name: string) {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), 'utf8') : '';
  }

  /** Every line, which must be whole. */
  records(folder = 'out'): ResultRecord[] {
    return this.read(`${folder}/results.jsonl`)
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  load(experiment: string | Uint8Array, size?: string) {
    this.write({ 'e.yaml': experiment });
    return loadExperiment(this.path('e.yaml'), { size });
  }

  async cells(experiment: string | Uint8Array, size?: string) {
    return (await planOf(await this.load(experiment, size))).cells;
  }

  /** Each as `line:column message`, after the file's name if it is not the experiment. */
  async mistakes(experiment: string) {
    const error = await this.load(experiment).catch((thrown: unknown) => thrown);
    if (!(error instanceof Error)) return [];
    if (!(error instanceof DescriptionError)) throw error;
    return error.diagnostics.map(
      ({ file, at, message }) =>
        `${file.endsWith('e.yaml') ? '' : `${file.split(/[\\/]/).at(-1)}:`}${at.line}:${at.column} ${message}`,
    );
  }

  /** In this process. `ran` are the programs and variants that were measured, not reused. */
  async run(experiment: string, options: RunOptions = {}) {
    const ran: ResultRecord[] = [];
    const observer = { onRecord: (_: unknown, record: ResultRecord) => void ran.push(record) };
    const result = await runExperiment(await this.load(experiment), {
      out: this.path('out'),
      jobs: 1,
      observer,
      ...options,
    });
    return { ...result, ran };
  }

  start(command: string, args: readonly string[], options: { input?: string; env?: NodeJS.ProcessEnv } = {}) {
    const child = spawn(command, args, { cwd: this.root, env: { ...process.env, NO_COLOR: '1', ...options.env } });
    onTestFinished(() => void child.kill('SIGKILL'));
    if (options.input !== undefined) child.stdin.end(options.input);
    const seen = { stdout: '', stderr: '' };
    child.stdout.on('data', (text) => (seen.stdout += text));
    child.stderr.on('data', (text) => (seen.stderr += text));
    const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
      child.on('close', (status) => resolve({ status, ...seen })),
    );
    return { child, seen, ended };
  }

  /** The command line, in a process of its own. */
  cli(args: readonly string[], options: { input?: string; env?: NodeJS.ProcessEnv } = {}) {
    return this.start(process.execPath, [BIN, ...args], { input: '', ...options }).ended;
  }
}

export async function until(condition: () => boolean) {
  while (!condition()) await sleep(10);
}
