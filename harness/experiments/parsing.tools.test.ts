import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { literally } from '../programs/placeholders.ts';
import { Workspace } from '../testing/workspace.ts';
import { answer, anyDocument, FAULTS } from './testing/xml.ts';

const FOLDER = join(PACKAGE_ROOT, 'programs', 'parsing');
const PARSERS = ['Strict', 'Commit', 'Lazy', 'Parsec'];

test('under GHC, the three libraries and Parsec give the right answers and refuse the wrong documents', async () => {
  const entry = (name, args, stdin, expected) => ({ program: join(FOLDER, 'Xtract.hs'), name, args, stdin, expected });
  const good = fc
    .sample(anyDocument, { seed: 2007, numRuns: 20 })
    .map(({ root, text }, index) => entry(`good${index}`, '//*', literally(text), answer([['//', '*', '']], root)));
  const bad = FAULTS.map(([fault], index) => entry(`bad${index}`, '/root/*', `<root>${fault}`, { text: '', exit: 1 }));
  const parser = Object.fromEntries(PARSERS.map((name) => [name, { Parser: join(FOLDER, 'Parser', `${name}.hs`) }]));
  const experiment = {
    programs: [...good, ...bad],
    modules: { parser },
    with: { backend: 'ghc' },
    repeat: 1,
    warmup: 0,
  };

  const { records } = await new Workspace().run(JSON.stringify(experiment));
  expect(records.map(({ message, checked }) => message ?? checked)).toEqual(
    Array((good.length + bad.length) * PARSERS.length).fill('expected'),
  );
  for (const name of ['Commit', 'Lazy', 'Parsec']) {
    const refusals = records.filter(({ program, variant }) => program.startsWith('bad') && variant.parser === name);
    expect(refusals.map(({ output }) => output.stderr)).toEqual(FAULTS.map(([, why]) => expect.stringContaining(why)));
  }
});
