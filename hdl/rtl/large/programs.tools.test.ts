// Compiled Haskell on the `large` core. `npm run agree:rtl` has the whole corpus, the library's programs and nofib.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { endings, environment, input } from '../../../compiler/library/tests/testing/endings.ts';
import { image, pathOf, programs } from '../../../compiler/library/tests/testing/run.ts';
import { PACKAGE_ROOT } from '../../../harness/host/paths.ts';
import { MACHINES } from '../../../machines/reduceron/isa/index.ts';
import { agreeing } from './testing/agree.ts';

const streams = image(join(PACKAGE_ROOT, 'machines/reduceron/simulator/large/testing/programs/Streams.hs'));
const process = image(pathOf('drivers/process.hs'));
const library = programs
  .filter(({ name }) => ['arrays', 'exceptions', 'printf'].includes(name))
  .map((program) => ({ ...program, code: image(program.file) }));

describe.each(MACHINES)("%s gives the simulator's output and counts", (machine) => {
  const agree = agreeing(machine);

  test.each(['interact', 'lines', 'getChar', 'span', 'group', 'nested', 'optional', 'constant', 'IORef', 'catch'])(
    'where a long list is consumed in a small heap by %s',
    async (way) => {
      const options = { args: [way, '300'], input: 'a'.repeat(300), heap: 600, stack: 200 };
      const { ending, metrics } = await agree(streams, options);
      expect(ending).toBe(0);
      expect(metrics.heap.collections).toBeGreaterThan(5);
    },
  );

  test.each(endings)('where a program ends by $how', async ({ how, expected }) => {
    const options = { args: [how], programName: 'process', input, environment };
    expect(await agree(process, options)).toMatchObject(expected);
    expect(await agree(process, { ...options, heap: 3000, lockStep: true })).toMatchObject(expected);
  });

  test.each(library)('on $name', async ({ code, stdout }) => {
    expect(await agree(code, { heap: 100_000 })).toMatchObject({ ending: 0, stdout });
  });
});
