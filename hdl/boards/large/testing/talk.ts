// Holds a board at `large` to the simulator, on a program that reads and prints.
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { image } from '../../../../compiler/library/tests/testing/run.ts';
import { simulate } from '../../../../machines/reduceron/simulator/index.ts';
import { comparable } from '../../../rtl/large/driver/lock-step.ts';
import { worldFor } from '../../../rtl/large/testing/agree.ts';
import type { Build } from '../../boards.ts';
import type { Client } from '../../client.ts';
import { type BoardPlan, planOnBoard } from '../../runs.ts';

export const TALK = fileURLToPath(new URL('Talk.hs', import.meta.url));
export const INPUT = 'Zoë\n';
/** As GHC has it. */
export const OUTPUT = 'Hello from the circuit, Zoë!\n24590000172130\n1255\n';

const talk = image(TALK);

export async function expectTalk(client: Client, build: Build) {
  const [ours, theirs] = [worldFor(INPUT), worldFor(INPUT)];
  const sizes = { heap: 400, stack: 1000 };
  const outcome = await (planOnBoard(talk, build, { ...sizes, ...ours.streams }) as BoardPlan).run(client);
  const simulated = simulate(talk, { ...sizes, ...theirs.streams, machine: build.hardware.machine });
  expect(ours.text()).toEqual({ stdout: OUTPUT, stderr: '' });
  expect(outcome).toMatchObject({ status: 'exit', code: 3 });
  expect(outcome.metrics.heap.collections).toBeGreaterThan(1);
  expect(comparable(outcome, outcome.metrics)).toEqual(comparable(simulated, simulated.metrics));
}
