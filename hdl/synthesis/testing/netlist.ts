// Runs an image on a netlist of the core, through its pins alone.
import { readFileSync } from 'node:fs';
import { outcomeOf, type Plan, REGISTER_COUNT } from '../../rtl/host.ts';
import { Circuit } from './circuit.ts';
import { virtex2 } from './virtex2.ts';

/** Throws if the core has not halted after `mostEdges`. */
export function runNetlist(file: string, plan: Plan, mostEdges: number) {
  const core = new Circuit(JSON.parse(readFileSync(file, 'utf8')).modules.reduceron, virtex2);
  const pulse = (pin: string, inputs = {}) => {
    core.set({ [pin]: 1, ...inputs });
    core.tick();
    core.set({ [pin]: 0 });
  };
  pulse('reset');
  for (const { target, address, data } of plan.writes)
    pulse(target === 'code' ? 'load' : 'configure', { address, data });
  pulse('start');
  for (let edges = 0; core.get('running') && edges < mostEdges; edges++) core.tick();

  const registers = Array.from({ length: REGISTER_COUNT }, (_, address) => {
    core.set({ read_address: address });
    return core.get('read_data');
  });
  return outcomeOf(plan, registers, 0);
}
