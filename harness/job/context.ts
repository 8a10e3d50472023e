import type { Program } from '../../compiler/core/syntax.ts';
import type { Engine } from '../../machines/options.ts';
import type { Read } from '../../results/record.ts';

/** What surrounds a run. */
export interface Context {
  /** A file descriptor. */
  readonly stdin: number;
  /** The bytes are valid only during the call. */
  readonly stdout: (bytes: Uint8Array) => void;
  readonly stderr: (bytes: Uint8Array) => void;
  /** A folder for temporary files, which the caller removes. */
  readonly scratch: string;
  /** Called between compiling and running, where the time-out starts. */
  readonly onStart?: () => void;
  /** Picks one of `count` exceptions where a handler may catch any of them. */
  readonly choose?: (count: number) => number;
  /** Gives the program the real environment, and lets it write real files. A benchmark has neither. */
  readonly interactive?: boolean;
  /** Whether the run is a cell of an experiment, whose metrics go into a report. */
  readonly recorded?: boolean;
  /** No image from an earlier run may be used. */
  readonly fresh?: boolean;
  /** Called just before the program reads a file, or depends on what sort of entry a path is. */
  readonly onLook?: (kind: 'file' | 'entry', name: string) => void;
  /** Hears of what the user's passes and machine read, as they read it. */
  readonly onRead?: (read: Read) => void;
  readonly engine?: Engine;
  readonly trace?: (line: string) => void;
  /** Has the simulator follow the hardware, to name the first rule at which they differ. */
  readonly lockStep?: boolean;
  readonly checkCore?: boolean;
  readonly afterPass?: (name: string, program: Program) => void;
}
