// The packed types make their arrays outside IO, so no pass and no evaluator may share one or read it early.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { HostSystem } from '../../../machines/host/system.ts';
import { compile, evaluate, toCore } from '../../../machines/reduceron/testing/compile.ts';
import { pathOf, run } from './testing/run.ts';

describe.each(['packed', 'vectors'])('%s', (name) => {
  const file = pathOf(`programs/${name}.hs`);
  const stdout = readFileSync(pathOf(`programs/${name}.stdout`), 'utf8');

  it('prints the same on the reference evaluator', () => {
    const written = [];
    const system = new HostSystem({ stdout: (bytes) => written.push(Buffer.from(bytes)) });
    expect(evaluate(toCore(file, { profile: 'large' }), { profile: 'large', system })).toMatchObject({
      status: 'exit',
      code: 0,
    });
    system.finish();
    expect(Buffer.concat(written).toString()).toBe(stdout);
  });

  it('prints the same under supero', () => {
    const code = compile(file, { profile: 'large', supercompile: 'supero' });
    expect(run(code)).toMatchObject({ stdout, code: 0 });
  });
});
