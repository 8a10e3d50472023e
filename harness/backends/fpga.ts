// Runs a program on a board, over a serial port.
import type { SimulateOptions } from '../../machines/options.ts';
import type { Outcome } from '../../machines/outcome.ts';
import type { Image, Machine } from '../../machines/reduceron/isa/index.ts';
import type { BoardUsed } from './fpga/run.ts';
import type { Backend } from './backend.ts';
import { executeOnHardware, HARDWARE_FACTORS, whyNotOnHardware } from './rtl-job.ts';

export const fpga: Backend = {
  name: 'fpga',
  description: 'the Verilog, on a board at a serial port',
  factors: HARDWARE_FACTORS,
  impliesPaper: true,
  timed: false,
  slowdown: 500,
  needsBoard: true,
  code: ['machines', 'hdl/rtl', 'hdl/boards', 'harness/backends'],
  whyNot: whyNotOnHardware,

  async execute(job, context) {
    const { runOnBoard } = await import('./fpga/run.ts');
    let board: BoardUsed | undefined;
    const onBoard = async (image: Image, machine: Machine, options: SimulateOptions): Promise<Outcome> => {
      const run = await runOnBoard(image, machine, options, context);
      board = run.board;
      return run.outcome;
    };
    const execution = await executeOnHardware(job, context, { ifl2007: onBoard, large: onBoard });
    if (board === undefined) return execution;

    const { name, megahertz, simulated, chosen } = board;
    const metrics = { ...execution.metrics, board: { name, megahertz, simulated: Number(simulated), ...chosen } };
    const own = notesOn(board);
    if (context.interactive) for (const note of own) context.stderr(Buffer.from(`note: ${note}\n`));
    const notes = [...(execution.notes ?? []), ...own];
    return { ...execution, metrics, notes: notes.length > 0 ? notes : undefined };
  },
};

function notesOn({ title, simulated, chosen }: BoardUsed): string[] {
  const sizes = Object.entries(chosen).map(([memory, words]) => `--${memory} ${words}`);
  return [
    ...(simulated ? [`it ran on a simulation of the ${title}, not on a physical board`] : []),
    ...(sizes.length > 0
      ? [`it had all the memory of the board; the simulator gives these counts with ${sizes.join(' ')}`]
      : []),
  ];
}
