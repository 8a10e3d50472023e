// What the input and output primitives ask of the world outside the machine.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** What `getChar` and `peekChar` give at the end of a handle. */
export const END_OF_FILE = -1;

/** By the number that `openFile` takes. */
export const openModes = ['read', 'write', 'append'] as const;

export type OpenMode = (typeof openModes)[number];

/**
 * By the number that `setBuffering` takes. Compiled by GHC, a `putStr` whose string raises an exception loses what it had
 * written since its last character, line or block. Standard error starts with none, and other handles with blocks.
 */
export const bufferings = ['none', 'line', 'block'] as const;

export type Buffering = (typeof bufferings)[number];

/** What `openFile` gives in place of a handle. */
export const openErrors = { doesNotExist: -1, permissionDenied: -2, isDirectory: -3, other: -4 } as const;

/** Each method is the primitive of the same name. Characters are code points. */
export interface System {
  readonly programName: string;
  readonly args: readonly string[];
  /** Each as NAME=VALUE. */
  readonly environment: readonly string[];
  putChar(handle: number, char: number): void;
  textChar(handle: number, char: number): void;
  keepText(handle: number): void;
  dropText(): void;
  setBuffering(handle: number, buffering: Buffering): void;
  getChar(handle: number): number;
  peekChar(handle: number): number;
  flush(handle: number): void;
  setBinary(handle: number, binary: boolean): void;
  pathChar(char: number): void;
  openFile(mode: OpenMode): number;
  closeFile(handle: number): void;
  /** Flushes and closes everything, once the run is over. */
  finish(): void;
}
