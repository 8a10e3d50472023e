// The world outside the machine: handles over the run's standard streams and over files.
import {
  type Buffering,
  END_OF_FILE,
  type OpenMode,
  STDERR,
  STDIN,
  STDOUT,
  type System,
} from '../../compiler/primitives/system.ts';
import type { SimulateOptions } from '../options.ts';
import { Reader, Writer } from './channels.ts';
import { Files } from './files.ts';

const NEWLINE = 10;

export class HostSystem implements System {
  readonly programName: string;
  readonly args: readonly string[];
  readonly environment: readonly string[];

  /** Those that are open, by handle. */
  private readonly readers = new Map<number, Reader>();
  private readonly writers = new Map<number, Writer>();
  /** A number is never used twice, so a stale handle cannot reach another file. */
  private lastHandle = STDERR;
  /** Standard output or standard error, whichever was written last. */
  private lastStream = STDOUT;
  private readonly files: Files;
  private path: number[] = [];
  private onFirstOutput: (() => void) | undefined;

  constructor(options: SimulateOptions) {
    const { stdin, stdout, stderr } = options;
    this.programName = options.programName ?? 'main';
    this.onFirstOutput = options.onFirstOutput;
    this.args = options.args ?? [];
    this.environment = Object.entries(options.environment ?? {}).map(([name, value]) => `${name}=${value}`);
    this.files = new Files(options.directory ?? '.', options.realWrites ?? false, options.onLook);
    const input = new Reader((buffer) => {
      // A prompt is shown before its answer is awaited.
      this.keepText(STDOUT);
      this.flush(STDOUT);
      this.flush(STDERR);
      return stdin?.(buffer) ?? 0;
    });
    this.readers.set(STDIN, input);
    this.writers.set(STDOUT, new Writer((bytes) => stdout?.(bytes)));
    this.writers.set(STDERR, new Writer((bytes) => stderr?.(bytes)));
    this.setBuffering(STDERR, 'none');
  }

  putChar(handle: number, char: number): void {
    this.textChar(handle, char);
    this.keepText(handle);
  }

  textChar(handle: number, char: number): void {
    if (handle !== this.lastStream && (handle === STDOUT || handle === STDERR)) {
      // A terminal shows the two in the order written.
      this.flush(this.lastStream);
      this.lastStream = handle;
    }
    if (this.onFirstOutput && handle === STDOUT) {
      this.onFirstOutput();
      this.onFirstOutput = undefined;
    }
    this.writers.get(handle)?.put(char);
    if (handle === STDERR && char === NEWLINE) this.flush(STDERR);
  }

  keepText(handle: number): void {
    this.writers.get(handle)?.keep();
  }

  dropText(): void {
    for (const writer of this.writers.values()) writer.drop();
  }

  setBuffering(handle: number, buffering: Buffering): void {
    const writer = this.writers.get(handle);
    if (writer) writer.buffering = buffering;
  }

  getChar(handle: number): number {
    return this.readers.get(handle)?.get() ?? END_OF_FILE;
  }

  peekChar(handle: number): number {
    return this.readers.get(handle)?.peek() ?? END_OF_FILE;
  }

  flush(handle: number): void {
    this.writers.get(handle)?.flush();
  }

  setBinary(handle: number, binary: boolean): void {
    const channel = this.readers.get(handle) ?? this.writers.get(handle);
    if (channel) channel.binary = binary;
  }

  pathChar(char: number): void {
    this.path.push(char);
  }

  openFile(mode: OpenMode): number {
    const name = this.path.map((char) => String.fromCodePoint(char)).join('');
    this.path = [];
    const channel = this.files.open(name, mode);
    if (typeof channel === 'number') return channel;
    if (channel instanceof Reader) this.readers.set(++this.lastHandle, channel);
    else this.writers.set(++this.lastHandle, channel);
    return this.lastHandle;
  }

  closeFile(handle: number): void {
    const channel = this.readers.get(handle) ?? this.writers.get(handle);
    this.readers.delete(handle);
    this.writers.delete(handle);
    channel?.close();
  }

  finish(): void {
    for (const handle of [...this.writers.keys(), ...this.readers.keys()]) this.closeFile(handle);
  }
}
