// What a program or a pass read as it ran, and whether it would find the same today.
import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { devNull } from 'node:os';
import { resolve } from 'node:path';
import type { Read } from '../../results/record.ts';
import { chunksOf, hashOf, sha256 } from '../basics/hash.ts';
import { memoize } from '../basics/memoize.ts';

export type OnRead = (read: Read) => void;

type Visible = Exclude<Read['kind'], 'unseen'>;

/** A record with more reads than this would be mostly reads, so its cell is measured every time. */
const MOST_READS = 1000;

/** What is found at a device or a pipe, which may give something else each time. */
const SPECIAL = 'special';

function entryOf(stats: Stats): string {
  return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : SPECIAL;
}

function contentsOf(path: string): string {
  const entry = path === devNull ? 'file' : entryOf(statSync(path));
  return entry === 'file' ? sha256(chunksOf(path)) : entry;
}

/** Values are hashed, since results are published and an environment may hold secrets. */
const LOOK: Readonly<Record<Visible, (name: string, folder: string) => string>> = {
  file: (name, folder) => contentsOf(resolve(folder, name)),
  entry: (name, folder) => entryOf(statSync(resolve(folder, name))),
  status(name, folder) {
    const { size, mtimeMs, mode } = statSync(resolve(folder, name));
    return hashOf([size, mtimeMs, mode]);
  },
  listing(name, folder) {
    const entries = readdirSync(resolve(folder, name), { withFileTypes: true });
    return hashOf(entries.map((entry) => [entry.name, entry.isDirectory()]).sort());
  },
  'real-path': (name, folder) => hashOf(realpathSync(resolve(folder, name))),
  variable: (name) => (process.env[name] === undefined ? 'unset' : hashOf(process.env[name])),
  'working-folder': () => hashOf(process.cwd()),
};

function look(kind: Visible, name: string, folder: string): string {
  try {
    return LOOK[kind](name, folder);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'unreadable';
  }
}

/** Whether the read found a file, with bytes in it that were hashed. */
export function foundFile({ kind, found = '' }: Read): boolean {
  return kind === 'file' && /^[0-9a-f]{64}$/.test(found);
}

/** Whether a read would find the same now. `folder` is where its path starts, if it is relative. */
export type Holds = (read: Read, folder: string) => boolean;

/** Looks at each thing once, however often it is asked about. */
export function checker(): Holds {
  const once = memoize(look);
  return ({ kind, name, found }, folder) =>
    kind !== 'unseen' && Object.hasOwn(LOOK, kind) && once(kind, name, folder) === found;
}

/** Takes note of the reads of one run of a program, or of the passes of one compilation. */
export class ReadLog {
  private readonly reads = new Map<string, Read>();
  private readonly folder: string;
  private readonly onRead?: OnRead;

  /** `onRead` hears of each at once, since a run that is killed never gets as far as `close`. */
  constructor(folder: string, onRead?: OnRead) {
    this.folder = folder;
    this.onRead = onRead;
  }

  has(kind: Read['kind'], name: string): boolean {
    return this.reads.has(`${kind} ${name}`);
  }

  /** Call it just before the read itself. */
  readonly note = (kind: Visible, name: string): void => {
    if (this.has(kind, name)) return;
    if (this.reads.size >= MOST_READS) return this.unseen(`it reads more than ${MOST_READS} files`);
    const found = look(kind, name, this.folder);
    if (kind === 'file' && found === SPECIAL) this.unseen(`it reads ${name}, which is not an ordinary file`);
    else this.add({ kind, name, found });
  };

  /** Something was read that cannot be checked later. */
  unseen(why: string): void {
    if (!this.has('unseen', why)) this.add({ kind: 'unseen', name: why });
  }

  /** A file that changed meanwhile may have been read before the change or after it. */
  close(): Read[] {
    const holds = checker();
    const changed = [...this.reads.values()].find((read) => read.kind !== 'unseen' && !holds(read, this.folder));
    if (changed) this.unseen(`${changed.name} changed while it ran`);
    return [...this.reads.values()];
  }

  private add(read: Read): void {
    this.reads.set(`${read.kind} ${read.name}`, read);
    this.onRead?.(read);
  }
}
