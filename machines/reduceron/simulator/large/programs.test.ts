// The machine under compiled Haskell.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Image } from '../../isa/index.ts';
import { compile } from '../../testing/compile.ts';
import { runOn, runOnBoth } from './testing/run.ts';

const compiled = (name: string) => compile(join(import.meta.dirname, 'testing/programs', name), { profile: 'large' });

describe('a long list is consumed in flat memory', () => {
  let image: Image;
  beforeAll(() => void (image = compiled('Streams.hs')), 60_000);

  const sum = (n: number) => (n * (n + 1)) / 2;
  const ways: Record<string, (n: number) => string> = {
    interact: (n) => 'A'.repeat(n),
    lines: (n) => `${n}\n`,
    words: () => '1',
    getChar: (n) => 'a'.repeat(n),
    span: (n) => `${sum(n - 1)}\n[${n}]\n`,
    splitAt: (n) => `${sum(n - 1)}\n[${n}]\n`,
    group: (n) => `[${n},1]\n`,
    record: (n) => `${sum(n)}\nend\n`,
    triple: (n) => `${sum(n)}\n(True,"end")\n`,
    nested: (n) => `${sum(n)}\n(True,"end")\n`,
    optional: (n) => `${sum(n)}\nend\n`,
    projected: (n) => `${sum(n)}\nend\n`,
    constant: (n) => `${sum(n)}\n`,
    foldM: (n) => `${sum(n)}\n`,
    IORef: (n) => `${sum(n)}\n`,
    ST: (n) => `${sum(n)}\n`,
    catch: (n) => '!'.repeat(n),
  };

  test.each(Object.keys(ways))('by %s', (way) => {
    const options = (n: number) => [{ args: [way, String(n)], stack: 200 }, 'a'.repeat(n)] as const;
    const [inSmall, input] = options(100);
    const small = runOnBoth(image, { ...inSmall, heap: 600 }, input);
    const roomy = runOn('fast', image, ...options(2000));
    expect(small).toMatchObject({ code: 0, output: ways[way](100) });
    expect(roomy).toMatchObject({ code: 0, output: ways[way](2000) });
    expect(small.metrics.heap.collections).toBeGreaterThan(5);
    expect(roomy.metrics.heap.peakLive).toBeLessThan(1.1 * small.metrics.heap.peakLive);
  });
});

test("the machine's faults are the exceptions that GHC raises", { timeout: 60_000 }, () => {
  let errors = '';
  const stderr = (bytes: Uint8Array) => void (errors += Buffer.from(bytes));
  const { output } = runOn('fast', compiled('Faults.hs'), { stack: 2_100_000, stderr });
  expect(output.split('\n')).toEqual([
    'itself: <<loop>>',
    'its own field: <<loop>>',
    'its own length: <<loop>>',
    'first: arithmetic overflow',
    'again: arithmetic overflow',
    'a cycle: 1099511627776',
    'a million deep: 500000500000',
    'without end: stack overflow',
    '',
  ]);
  expect(errors).toBe('evaluated\n');
});
