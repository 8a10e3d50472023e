// Runs a program on the Verilog, which Verilator has turned into an executable.
import type { Backend } from './backend.ts';
import { buildFolder, executeOnHardware, HARDWARE_FACTORS, whyNotOnHardware } from './rtl-job.ts';

export const rtl: Backend = {
  name: 'rtl',
  description: 'the Verilog, simulated by Verilator',
  factors: HARDWARE_FACTORS,
  impliesPaper: true,
  timed: false,
  secondsToBuild: 300,
  tool: 'verilator',
  code: ['machines', 'hdl/rtl', 'harness/backends'],
  whyNot: whyNotOnHardware,

  execute: (job, context) =>
    executeOnHardware(job, context, async (image, machine, options) => {
      const { runInVerilator } = await import('../../hdl/rtl/driver/index.ts');
      const { onStart, lockStep, trace } = context;
      return runInVerilator(image, { ...options, machine, lockStep, trace, onStart }, await buildFolder(context));
    }),
};
