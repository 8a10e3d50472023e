// An executor decides where cells run. To add one, write a file like `local.ts` and list it in `index.ts`.
import type { ResultRecord } from '../../results/record.ts';
import type { Cell } from '../cells/cell.ts';
import type { WorkerPool } from './pool.ts';

export type { Cell };

/** In the result folder, for temporary files. It is removed before and after a run. */
export const SCRATCH_FOLDER = '.scratch';

export interface ExecutorContext {
  /** How many cells may run at once. */
  readonly jobs: number;
  /** The cells are timed by the wall clock, or share a board: run them one at a time, in order, on a machine that is otherwise idle. */
  readonly alone: boolean;
  /** The result folder, which is locked. */
  readonly directory: string;
  /** Workers on this machine that the caller keeps for other runs, and stops itself. */
  readonly pool?: WorkerPool;
  /** On this, cancel everything and return. */
  readonly signal: AbortSignal;
  onStart(cell: Cell): void;
  /** A second record for a cell is ignored. A cell that gets none is unfinished, and runs next time. */
  onRecord(cell: Cell, record: ResultRecord): void;
  /** Tells the user something while the cells run. */
  onWarning?(message: string): void;
}

export interface Executor {
  run(cells: readonly Cell[], context: ExecutorContext): Promise<void>;
}
