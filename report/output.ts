/**
 * The folder that a report is written to, which may hold the user's files too. A ledger lists what was written there,
 * with a hash of each file. Only a file that still has that hash is ever deleted or overwritten.
 */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { z } from 'zod';
import { FolderError } from '../results/folder.ts';
import type { OutputFile } from './formats.ts';

export const LEDGER_FILE = '.thunkbench-files.json';

/** No step starts with a dot, so that none leads out of the folder. */
const pathSchema = z.string().regex(/^\w[\w.-]*(\/\w[\w.-]*)*$/);
const ledgerSchema = z.object({
  /** A hash of the results that the files show. */
  results: z.string(),
  /** For each format, the hash of each of its files. */
  formats: z.record(z.string(), z.record(pathSchema, z.string())),
});

export type Ledger = z.infer<typeof ledgerSchema>;

/** A file of the user's was in the way, and has a new name. */
export type OnMoved = (from: string, to: string) => void;

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Without a sound ledger, no file is known to be ours. */
export function readLedger(out: string): Ledger {
  try {
    return ledgerSchema.parse(JSON.parse(readFileSync(join(out, LEDGER_FILE), 'utf8')));
  } catch {
    return { results: '', formats: {} };
  }
}

/** Puts each format's files in place of those that it had. Other formats' files stay. */
export function replaceFormats(
  out: string,
  results: string,
  rendered: ReadonlyMap<string, readonly OutputFile[]>,
  onMoved?: OnMoved,
): void {
  const { formats } = readLedger(out);
  for (const [format, files] of rendered) {
    const before = new Map(Object.entries(formats[format] ?? {}));
    const after = new Map(files.map(({ path, content }) => [path, hashOf(content)]));
    for (const file of files) {
      const path = join(out, file.path);
      guarded(path, () => {
        const found = hashAt(path);
        if (found === after.get(file.path)) return;
        if (found !== undefined && found !== before.get(file.path)) moveAside(path, onMoved);
        writeFile(out, file);
      });
    }
    for (const [path, hash] of before) {
      if (!after.has(path)) guarded(join(out, path), () => hashAt(join(out, path)) === hash && remove(out, path));
    }
    formats[format] = Object.fromEntries(after);
  }
  const sorted = Object.fromEntries(Object.entries(formats).sort(([a], [b]) => (a < b ? -1 : 1)));
  writeFile(out, { path: LEDGER_FILE, content: `${JSON.stringify({ results, formats: sorted }, null, 2)}\n` });
}

export function writeFile(out: string, { path, content }: OutputFile): string {
  const file = join(out, path);
  guarded(file, () => {
    makeFolder(dirname(file));
    writeFileSync(file, content);
  });
  return file;
}

/** One step at a time, since Node's recursive `mkdir` reports a read-only file system as a missing file. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

function guarded(file: string, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (error instanceof FolderError) throw error;
    const { errno, code = '', message } = error as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
    const advice = ['EACCES', 'EROFS', 'ENOTDIR'].includes(code) ? '; choose another folder with --out' : '';
    throw new FolderError(`cannot write the report ${file}: ${reason}${advice}`);
  }
}

function hashAt(file: string): string | undefined {
  return existsSync(file) ? hashOf(readFileSync(file)) : undefined;
}

function moveAside(file: string, onMoved?: OnMoved): void {
  let kept = `${file}.bak`;
  for (let number = 2; existsSync(kept); number++) kept = `${file}.${number}.bak`;
  renameSync(file, kept);
  onMoved?.(file, kept);
}

/** With the folders that it leaves empty. */
function remove(out: string, path: string): void {
  rmSync(join(out, path));
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    if (readdirSync(join(out, folder)).length > 0) return;
    rmdirSync(join(out, folder));
  }
}
