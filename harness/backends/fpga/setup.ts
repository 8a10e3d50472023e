// Which board is attached, and where. This belongs to the host and not to an experiment, so the environment gives it.
import { type Board, boards } from '../../../hdl/boards/boards.ts';
import { sameLevel } from '../../../results/selector.ts';
import { correction, quoted } from '../../basics/wording.ts';
import { Unavailable } from '../../basics/errors.ts';

export interface Setup {
  readonly board: Board;
  /** The only device that is ever opened: ports are never searched for a board. */
  readonly port: string;
  /** A folder of bitstreams that were made elsewhere. */
  readonly bitstreams?: string;
}

/** Throws `Unavailable`. */
export function setupFrom(environment: NodeJS.ProcessEnv): Setup {
  const { THUNKBENCH_PORT: port, THUNKBENCH_BOARD: name, THUNKBENCH_BITSTREAMS: bitstreams } = environment;
  const board = name ? boards.find((one) => sameLevel(one.name, name)) : boards[0];
  if (board === undefined) {
    const names = boards.map((one) => one.name);
    throw new Unavailable(`THUNKBENCH_BOARD cannot be ${quoted(name)}${correction(name, names)}`);
  }
  if (!port) {
    throw new Unavailable(
      'no board is named; set THUNKBENCH_PORT to its serial port, such as /dev/ttyUSB0, or use the rtl back end, which needs none',
    );
  }
  return { board, port, bitstreams: bitstreams || undefined };
}
