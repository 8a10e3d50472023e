// Sees what a user's pass reads. Node has no hook for that, so the ways in which it reads are wrapped, once, in the
// thread that loads a pass. This is a guard against stale results, and no sandbox.
import fs from 'node:fs';
import Module, { isBuiltin, syncBuiltinESMExports } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ReadLog } from '../host/reads.ts';

/** Node's modules that read nothing, or only through what is wrapped here. */
const SEEN_THROUGH = new Set(
  `assert buffer console constants crypto events fs module path perf_hooks process querystring readline stream
   string_decoder timers tty url util v8 vm zlib`.split(/\s+/),
);

/** Why the reads of a pass that imports this module of Node's cannot be followed, if they cannot. */
export function whyOpaque(builtin: string): string | undefined {
  const name = builtin.replace(/^node:/, '').split('/')[0]!;
  return SEEN_THROUGH.has(name) ? undefined : `a pass uses node:${name}`;
}

/** Set while a pass's own code runs. */
let log: ReadLog | undefined;
let isInstalled = false;

/** From now on, reads go to this log, or to none. Gives the one that they went to before. */
export function watchInto(next: ReadLog | undefined): ReadLog | undefined {
  if (!isInstalled) install();
  isInstalled = true;
  const before = log;
  log = next;
  return before;
}

export function watching<T>(next: ReadLog | undefined, action: () => T): T {
  const before = watchInto(next);
  try {
    return action();
  } finally {
    watchInto(before);
  }
}

type Callable = (...args: unknown[]) => unknown;
type Observe = (into: ReadLog, args: readonly unknown[]) => void;

/** Tells `observe` of each call by a pass. What the function itself reads is its own business, unless it runs more of the pass. */
function wrap(owner: object, name: string, observe: Observe, runsThePass = false): void {
  const original = Reflect.get(owner, name) as Callable | undefined;
  if (typeof original !== 'function') return;
  const apply = (target: Callable, self: unknown, args: unknown[]): unknown => {
    const into = log;
    if (into === undefined) return Reflect.apply(target, self, args);
    watching(undefined, () => observe(into, args));
    return watching(runsThePass ? into : undefined, () => Reflect.apply(target, self, args));
  };
  Reflect.set(owner, name, new Proxy(original, { apply }));
}

function install(): void {
  for (const owner of [fs, fs.promises]) {
    for (const name of Object.keys(owner).filter((key) => /^[a-z]/.test(key) && !NO_READ.test(key)))
      wrap(owner, name, (into, args) => observeFiles(into, name, args));
  }
  wrap(Module, '_load', observeRequire, true);
  wrap(process, 'cwd', (into) => into.note('working-folder', '.'));
  wrap(process, 'getBuiltinModule', (into, [name]) => observeBuiltin(into, String(name)));
  for (const name of ['binding', 'dlopen', 'loadEnvFile'])
    wrap(process, name, (into) => into.unseen(`a pass calls process.${name}`));
  wrap(globalThis, 'fetch', (into) => into.unseen('a pass calls fetch'));
  process.env = watchedEnvironment(process.env);
  syncBuiltinESMExports();
}

/** The functions of `fs` that only write, or that work on a file that is open already. */
const NO_READ = /^(write|append|createWrite|mkd|rm|unlink|close|f[a-z]+(Sync)?$)/;

const KIND_OF_READ: Readonly<Record<string, Parameters<ReadLog['note']>[0]>> = {
  readFile: 'file',
  createReadStream: 'file',
  open: 'file',
  exists: 'entry',
  access: 'entry',
  stat: 'status',
  readdir: 'listing',
  realpath: 'real-path',
};

function observeFiles(into: ReadLog, name: string, [target, options]: readonly unknown[]): void {
  const plain = name.replace(/Sync$/, '');
  const path = target instanceof URL ? fileURLToPath(target) : Buffer.isBuffer(target) ? String(target) : target;
  if (target === 0) return into.unseen('a pass reads standard input');
  // A descriptor or a handle was noted when it was opened.
  if (typeof path !== 'string' || (plain === 'open' && /^[wa]x?$/.test(String(options)))) return;
  const kind = KIND_OF_READ[plain];
  if (kind === undefined || (options as { recursive?: boolean } | undefined)?.recursive)
    return into.unseen(`a pass calls fs.${name}`);
  if (!isAbsolute(path)) into.note('working-folder', '.');
  into.note(kind, resolve(path));
}

/** All that `require` may try for a path: a file that appears later can hide the one that it found. */
const REQUIRE_TRIES = ['', '.js', '.json', '/package.json', '/index.js', '/index.json'];

function observeRequire(into: ReadLog, [request, parent]: readonly unknown[]): void {
  const name = String(request);
  const from = (parent as { filename?: string } | undefined)?.filename;
  if (isBuiltin(name)) return observeBuiltin(into, name);
  if (from === undefined || !(name.startsWith('.') || isAbsolute(name)) || /\.(m[jt]s|node)$/.test(name))
    return into.unseen(`a pass loads ${name} as it runs`);
  for (const ending of REQUIRE_TRIES) into.note('file', resolve(dirname(from), name + ending));
}

function observeBuiltin(into: ReadLog, name: string): void {
  const why = whyOpaque(name);
  if (why !== undefined) into.unseen(why);
}

function watchedEnvironment(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const noted =
    <Result>(trap: (target: NodeJS.ProcessEnv, name: string | symbol) => Result) =>
    (target: NodeJS.ProcessEnv, name: string | symbol): Result => {
      const into = log;
      if (into && typeof name === 'string' && !into.has('variable', name) && !isAskedByNode())
        watching(undefined, () => into.note('variable', name));
      return trap(target, name);
    };
  return new Proxy(environment, {
    get: noted(Reflect.get),
    has: noted(Reflect.has),
    getOwnPropertyDescriptor: noted(Reflect.getOwnPropertyDescriptor),
    set: (target, name, value) => Reflect.set(target, name, value),
    ownKeys(target) {
      log?.unseen('a pass goes through the whole environment');
      return Reflect.ownKeys(target);
    },
  });
}

/** Node looks at the environment for itself, to load a module or to colour a message. The frames above are this file's. */
function isAskedByNode(): boolean {
  return /^\s*at (.* \()?node:/.test(new Error().stack?.split('\n')[3] ?? '');
}
