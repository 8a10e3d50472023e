import { copyFileSync, mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { vector as vectorBytes, Workspace } from '../../../harness/testing/workspace.ts';
import type { Machine } from '../../../machines/reduceron/isa/index.ts';
import { assembleIfl2007 } from '../../../machines/reduceron/simulator/testing/assemble.ts';
import { PAPER_HARDWARE } from '../hardware.ts';
import type { RunOptions } from '../host.ts';
import { executableOf, planOf, sabotaged } from '../testing/hardware.ts';
import { withDriver } from './driver.ts';
import { runInLockStep } from './lock-step.ts';

const DIFFER = 'the hardware and the simulator first differ';

function follow(executable: string, machine: Machine, source: string, options: RunOptions = {}) {
  const plan = planOf(assembleIfl2007(source), PAPER_HARDWARE[machine], options);
  return withDriver(executable, (driver) => runInLockStep(driver, plan));
}

test('a wrong word in the heap is blamed on the unfold that wrote it, though nothing ever reads it', async () => {
  const executable = await sabotaged('baseline', 'instantiator.v', ': word;', ": word == 18'd56 ? 18'd64 : word;");
  await expect(follow(executable, 'baseline', 'first x y = x\nmain = first 1 (intAdd 2 7)')).rejects.toThrow(
    `${DIFFER} at step 2, the unfold that starts at cycle 9 with Fun main on top: ` +
      'word 4 of the heap is Int 8 in the hardware and Int 7 in the simulator',
  );
});

test('a collection that does not wait for its memory is named', async () => {
  const executable = await sabotaged('baseline', 'baseline_collector.v', 'ROOT_FOLLOW_WAIT;', 'ROOT_WRITE;');
  await expect(follow(executable, 'baseline', 'main = True sum sum ; sum = intAdd 1 2', { heap: 7 })).rejects.toThrow(
    /at step 3, the collect .* with Fun True on top: the number of cycles is 53 in the hardware and 56 in the simulator/,
  );
});

test('exec --lock-step names the rule, and fails', async () => {
  const workspace = new Workspace({ 'fib.red': vectorBytes('fib10') });
  const args = ['exec', 'fib.red', '--lock-step'];
  expect(await workspace.cli(args)).toEqual({ status: 0, stdout: '89\n', stderr: '' });

  // The faulty machine takes the sound one's place in a cache of its own.
  const faulty = await sabotaged('wide', 'primitive_unit.v', 'i <= j', 'i < j');
  mkdirSync(workspace.path('cache/rtl'), { recursive: true });
  copyFileSync(faulty, workspace.path(`cache/rtl/${basename(await executableOf(PAPER_HARDWARE.wide))}`));
  const { status, stdout, stderr } = await workspace.cli([...args, '--trace'], {
    env: { THUNKBENCH_CACHE: workspace.path('cache') },
  });
  const lines = stderr.trimEnd().split('\n');
  const [, cycle] = /^ *(\d+) primitive +\+3 +Prim \(<=\) : Int 1 : Int 1 /.exec(lines.at(-2)!)!;
  expect(lines.at(-1)).toBe(
    `error: ${DIFFER} at step ${lines.length - 1}, the primitive that starts at cycle ${cycle} with Prim (<=) on top: ` +
      'the top of the stack is Fun False in the hardware and Fun True in the simulator',
  );
  expect([status, stdout]).toEqual([1, '']);
});
