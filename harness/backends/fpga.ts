// Runs a program on a board, over a serial port.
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
    const execution = await executeOnHardware(job, context, {
      async ifl2007(image, machine, options) {
        const run = await runOnBoard(image, machine, options, context);
        board = run.board;
        return run.outcome;
      },
    });
    if (board === undefined) return execution;

    const { name, title, megahertz, simulated } = board;
    const metrics = { ...execution.metrics, board: { name, megahertz, simulated: Number(simulated) } };
    if (!simulated) return { ...execution, metrics };
    const note = `it ran on a simulation of the ${title}, not on a physical board`;
    if (context.interactive) context.stderr(Buffer.from(`note: ${note}\n`));
    return { ...execution, metrics, notes: [...(execution.notes ?? []), note] };
  },
};
