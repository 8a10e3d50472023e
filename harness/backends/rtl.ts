// Runs a program on the Verilog, which Verilator has turned into an executable.
import type { Backend } from './backend.ts';
import { buildCache, executeOnHardware, HARDWARE_FACTORS, whyNotOnHardware } from './rtl-job.ts';

export const rtl: Backend = {
  name: 'rtl',
  description: 'the Verilog, simulated by Verilator',
  factors: HARDWARE_FACTORS,
  impliesPaper: true,
  timed: false,
  slowdown: 500,
  secondsToBuild: 300,
  tool: 'verilator',
  code: ['machines', 'hdl/rtl', 'harness/backends'],
  whyNot: whyNotOnHardware,

  execute(job, context) {
    const { onStart, lockStep, trace } = context;
    return executeOnHardware(job, context, {
      async ifl2007(image, machine, options) {
        const { runInVerilator } = await import('../../hdl/rtl/driver/index.ts');
        return runInVerilator(image, { ...options, machine, lockStep, trace, onStart }, await buildCache(context));
      },
      async large(image, machine, options) {
        const { runLargeInVerilator } = await import('../../hdl/rtl/large/driver/index.ts');
        return runLargeInVerilator(image, { ...options, machine, lockStep, trace, onStart }, await buildCache(context));
      },
    });
  },
};
