// Each folder of cost/ has a program as people write it, and the same with the compiler's work done by hand.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { compile } from '../../machines/reduceron/testing/compile.ts';

const folder = fileURLToPath(new URL('cost', import.meta.url));

function run(name, file) {
  const { status, value, metrics } = simulate(compile(join(folder, name, file), { profile: 'ifl2007' }));
  expect(status).toBe('result');
  return { value, cycles: metrics.cycles.reduce };
}

it.each(readdirSync(folder))('%s costs no more than by hand', (name) => {
  const [written, byHand] = [run(name, 'written.hs'), run(name, 'by-hand.hs')];
  expect(written.value).toBe(byHand.value);
  expect(written.cycles).toBeLessThanOrEqual(byHand.cycles);
});
