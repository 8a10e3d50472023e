// The evaluator on whole Haskell programs, with the library's input, output and exceptions.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { HostSystem } from '../../machines/host/system.ts';
import { compile, evaluate, toCore } from '../../machines/reduceron/testing/compile.ts';

const file = fileURLToPath(new URL('tests/Imprecise.hs', import.meta.url));

function printed(run: (streams) => void): string {
  let text = '';
  const write = (bytes: Uint8Array) => void (text += Buffer.from(bytes));
  run({ stdout: write, stderr: write, programName: 'test' });
  return text;
}

test('a handler can be given any member of the set, and the first is the machine’s', () => {
  const program = toCore(file, { profile: 'large' });
  const counts: number[] = [];
  const outputs = [0, 1, 2].map((choice) =>
    printed((streams) => {
      const system = new HostSystem(streams);
      const choose = (count: number) => (counts.push(count), choice);
      expect(evaluate(program, { profile: 'large', system, choose })).toEqual({
        status: 'exit',
        code: 0,
        bottom: false,
      });
      system.finish();
    }),
  );
  expect(counts).toEqual([3, 3, 3]);
  expect(outputs.toSorted()).toEqual(
    ['arithmetic overflow', 'arithmetic underflow', 'denormal'].map((name) => `before\n${name}\nloss of precision\n`),
  );
  expect(printed((streams) => simulate(compile(file, { profile: 'large' }), streams))).toBe(outputs[0]);
});
