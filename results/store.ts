// Writes a result folder so that a crash at any moment loses nothing that had finished.
import {
  closeSync,
  existsSync,
  fdatasyncSync,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { FolderError, MANIFEST_FILE, parseRecords, readManifest, RECORDS_FILE } from './folder.ts';
import { lockFolder } from './lock.ts';
import type { Manifest } from './manifest.ts';
import type { ResultRecord } from './record.ts';

/** Good results that the experiment no longer asks for. They come back if it asks again. */
export const SUPERSEDED_FILE = 'superseded.jsonl';

/** What a folder holds before a run changes it. */
export interface Contents {
  readonly manifest?: Manifest;
  readonly records: readonly ResultRecord[];
  readonly superseded: readonly ResultRecord[];
}

/** Takes no lock, and changes nothing. Throws `FolderError` for a folder that holds someone else's files. */
export function readContents(folder: string): Contents {
  if (!existsSync(join(folder, MANIFEST_FILE))) {
    const taken = [RECORDS_FILE, SUPERSEDED_FILE, 'report'].find((name) => existsSync(join(folder, name)));
    if (taken === undefined) return { records: [], superseded: [] };
    throw new FolderError(
      `${folder} already has a ${taken}, but no ${MANIFEST_FILE} to say whose it is; choose another folder with --out`,
    );
  }
  return {
    manifest: readManifest(folder),
    records: intactRecords(join(folder, RECORDS_FILE)),
    superseded: intactRecords(join(folder, SUPERSEDED_FILE)),
  };
}

/** A line that a crash has torn is left out, wherever it is, and so its cell runs again. */
function intactRecords(file: string): ResultRecord[] {
  const lines = new TextDecoder().decode(existsSync(file) ? readFileSync(file) : undefined).split('\n');
  const intact = lines.map((line) => (isJson(line) ? line : ''));
  parseRecords(intact.join('\n'), file);
  // Not as the schema has rebuilt them, so that writing them back gives the same bytes.
  return intact.filter((line) => line !== '').map((line) => JSON.parse(line));
}

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

// Node ignores this signal, so that a write past a limit on file size is an error. write-file-atomic would undo that.
process.on('SIGXFSZ', () => {});

export class Store {
  readonly folder: string;
  readonly close: () => void;

  private constructor(folder: string, unlock: () => void) {
    this.folder = folder;
    this.close = unlock;
  }

  /** Makes the folder if need be, and locks it until `close`. */
  static async open(folder: string): Promise<Store> {
    mkdirSync(folder, { recursive: true });
    return new Store(folder, await lockFolder(folder));
  }

  writeManifest(manifest: Manifest): void {
    this.replace(MANIFEST_FILE, `${JSON.stringify(manifest, undefined, 2)}\n`);
  }

  /** Makes these the folder's records. This also clears away a torn line, so it must come before `append`. */
  writeRecords(records: Iterable<ResultRecord>): void {
    this.replace(RECORDS_FILE, linesOf(records));
  }

  writeSuperseded(records: readonly ResultRecord[]): void {
    if (records.length > 0) this.replace(SUPERSEDED_FILE, linesOf(records));
    else rmSync(join(this.folder, SUPERSEDED_FILE), { force: true });
  }

  /** The record is on the disk when this returns. If it throws, none of the record is. */
  append(record: ResultRecord): void {
    const descriptor = openSync(join(this.folder, RECORDS_FILE), 'a');
    const { size } = fstatSync(descriptor);
    try {
      writeFileSync(descriptor, linesOf([record]));
      fdatasyncSync(descriptor);
    } catch (error) {
      ftruncateSync(descriptor, size);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  private replace(name: string, text: string): void {
    const file = join(this.folder, name);
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileAtomic.sync(file, text);
  }
}

function linesOf(records: Iterable<ResultRecord>): string {
  return Array.from(records, (record) => `${JSON.stringify(record)}\n`).join('');
}
