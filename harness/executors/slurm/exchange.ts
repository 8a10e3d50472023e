// The folder through which a run and its Slurm tasks talk. Every file has one writer and appears whole, since appending
// and locking cannot be trusted on a network file system.
//
//     records/TAG        the record of a finished cell
//     ROUND/N.json       the cells of task N of one submission
//     ROUND/N.log        what that task and Slurm printed
//     ROUND/started/TAG  a cell that a task of that submission has begun
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { ResultRecord } from '../../../results/record.ts';
import { hashOf } from '../../basics/hash.ts';
import type { Cell } from '../executor.ts';

export interface Task {
  readonly cells: readonly Cell[];
  readonly alone: boolean;
}

/** Covers the time-out and the expected output too, so a record left by an earlier run answers this very request. */
export function tagOf(cell: Cell): string {
  return hashOf(cell);
}

export class Records {
  private readonly folder: string;

  constructor(exchange: string) {
    this.folder = join(exchange, 'records');
    mkdirSync(this.folder, { recursive: true });
  }

  tags(): string[] {
    // A record that is still being written has an extension.
    return readdirSync(this.folder).filter((name) => !name.includes('.'));
  }

  drop(tag: string): void {
    rmSync(join(this.folder, tag));
  }

  has(tag: string): boolean {
    return existsSync(join(this.folder, tag));
  }

  read(tag: string): ResultRecord {
    return JSON.parse(readFileSync(join(this.folder, tag), 'utf8'));
  }

  write(tag: string, record: ResultRecord): void {
    writeFileAtomic.sync(join(this.folder, tag), JSON.stringify(record));
  }
}

export class Round {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  static create(exchange: string, tasks: readonly Task[]): Round {
    const folder = mkdtempSync(join(exchange, 'round-'));
    mkdirSync(join(folder, 'started'));
    for (const [number, task] of tasks.entries()) writeFileSync(join(folder, `${number}.json`), JSON.stringify(task));
    return new Round(folder);
  }

  records(): Records {
    return new Records(dirname(this.folder));
  }

  task(number: string): Task {
    return JSON.parse(readFileSync(join(this.folder, `${number}.json`), 'utf8'));
  }

  markStarted(tag: string): void {
    writeFileSync(join(this.folder, 'started', tag), '');
  }

  started(): string[] {
    return readdirSync(join(this.folder, 'started'));
  }

  /** The end of the first log that has anything in it. */
  lastWords(): string | undefined {
    const logs = readdirSync(this.folder).filter((name) => name.endsWith('.log'));
    const text = logs.map((name) => readFileSync(join(this.folder, name), 'utf8').trim()).find(Boolean);
    return text?.split('\n').slice(-5).join('\n');
  }
}
