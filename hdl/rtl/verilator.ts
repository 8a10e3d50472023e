// Builds a Verilated executable, once for each design.
//
// The C++ compiler is run directly, on copies of the sources: Verilator's makefile refuses paths that have spaces.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { coreHeaders } from './sources.ts';

export interface Build {
  readonly top: string;
  /** Verilog, C++ and their headers, all with different names. The core's headers need not be listed. */
  readonly sources: readonly string[];
  readonly parameters: Readonly<Record<string, number>>;
  /** For Verilator. */
  readonly flags?: readonly string[];
}

/** Gives the path of the file of that name. If it has none, `make` gets an empty folder, and gives its product there. */
export type BuildCache = (name: string, make: (folder: string) => Promise<string>) => Promise<string>;

/** A tool is not on this machine, or will not run. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';
}

/** A tool ran, and failed. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
}

const VERILATOR = 'verilator';
const COMPILER = 'g++';
const OLDEST_VERILATOR = 5;
const VERILATOR_FLAGS = ['--cc', '-O3', '-Wno-fatal', '--x-assign', 'fast', '--x-initial', 'unique'];
const COMPILER_FLAGS = ['-std=c++17', '-w', '-pthread'];
const RUNTIME = ['verilated.cpp', 'verilated_threads.cpp'];
const KEPT_OUTPUT = 4000;

/** Gives the path of the executable, which is in `cache`. */
export async function verilate(build: Build, cache: BuildCache): Promise<string> {
  const { top, parameters, flags = [] } = build;
  const files = new Map(
    [...coreHeaders(), ...build.sources].map((file) => [basename(file), readFileSync(file, 'utf8')]),
  );
  const names = [...files.keys()];
  const args = [
    ...VERILATOR_FLAGS,
    ...['--Mdir', '.', '--top-module', top],
    ...Object.entries(parameters).map(([name, value]) => `-G${name}=${value}`),
    ...flags,
    ...names.filter((name) => name.endsWith('.v')),
  ];
  const tools = await (toolchain ??= findToolchain());

  return cache(`${top}-${hashOf([tools.identity, args, [...files]])}`, async (folder) => {
    const runtime = await cache(`runtime-${hashOf(tools.identity)}.o`, (runtimeFolder) =>
      compile(tools, runtimeFolder, RUNTIME, ['-O1', '-c']),
    );
    for (const [name, text] of files) writeFileSync(join(folder, name), text);
    await run(VERILATOR, args, folder);
    const units = readdirSync(folder).filter((name) => name.endsWith('.cpp'));
    return compile(tools, folder, units, ['-O2', runtime]);
  });
}

interface Toolchain {
  /** All about the tools that can change what they build. */
  readonly identity: readonly unknown[];
  /** Verilator's own C++. */
  readonly include: string;
}

let toolchain: Promise<Toolchain> | undefined;

async function findToolchain(): Promise<Toolchain> {
  const version = await run(VERILATOR, ['--version']);
  if (Number(/\d+/.exec(version)?.[0]) < OLDEST_VERILATOR) {
    throw new Unavailable(`Verilator ${OLDEST_VERILATOR} or later is needed, and this is ${version}`);
  }
  const [root, compiler] = await Promise.all([
    run(VERILATOR, ['--getenv', 'VERILATOR_ROOT']),
    run(COMPILER, ['--version']),
  ]);
  return {
    identity: [version, compiler, COMPILER_FLAGS, process.platform, process.arch],
    include: join(root, 'include'),
  };
}

/** As one unit, since most of the time goes on the headers that they share. */
async function compile({ include }: Toolchain, folder: string, units: string[], flags: string[]): Promise<string> {
  writeFileSync(join(folder, 'all.cc'), units.map((name) => `#include "${name}"\n`).join(''));
  const paths = ['.', include, join(include, 'vltstd')].flatMap((path) => ['-I', path]);
  await run(COMPILER, [...COMPILER_FLAGS, ...paths, 'all.cc', ...flags, '-o', 'product'], folder);
  return join(folder, 'product');
}

async function run(command: string, args: readonly string[], cwd?: string): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, maxBuffer: Infinity })).stdout.trim();
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { readonly stderr?: string };
    if (code === 'ENOENT') throw new Unavailable(`${command} was not found; "apt install ${command}" installs it`);
    if (code === 'EACCES') throw new Unavailable(`${command} is not executable`);
    throw new BuildError(
      `${command} could not build the hardware\n${(stderr || message).slice(0, KEPT_OUTPUT)}`.trim(),
    );
  }
}

function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24);
}
