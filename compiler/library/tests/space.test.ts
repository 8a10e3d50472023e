import { expect, it } from 'vitest';
import { image, pathOf, run } from './testing/run.ts';

const SIZE = 20_000;
const TOTAL = (SIZE * (SIZE + 1)) / 2;
const lines = 'a b\n'.repeat(SIZE);
const oneLine = 'a '.repeat(SIZE);

const code = image(pathOf('drivers/streams.hs'));

it.each([
  { how: 'lines', input: lines, stdout: lines.toUpperCase() },
  { how: 'lines', input: oneLine, stdout: `${oneLine.toUpperCase()}\n` },
  { how: 'words', input: oneLine, stdout: `${SIZE}` },
  { how: 'getLine', input: lines, stdout: lines },
  { how: 'forM_', stdout: `${TOTAL}\n` },
  { how: 'foldM', stdout: `${TOTAL}\n` },
  { how: 'sum', stdout: `${TOTAL}\n` },
  { how: 'StateT', stdout: `${TOTAL}\n` },
  { how: 'Seq', stdout: `${SIZE}\n` },
  { how: 'Parsec', input: oneLine, stdout: '()\n' },
  { how: 'maximumBy', stdout: `${SIZE}\n` },
  { how: 'index', stdout: `${SIZE + 1}\n` },
])('$how runs in a small heap and a small stack', ({ how, input, stdout }) => {
  expect(run(code, { args: [how], input, heap: 16_384, stack: 4096 })).toMatchObject({ stdout, code: 0 });
});

const chunks = image(pathOf('drivers/chunks.hs'));
/** Its bytes alone would fill the heap. */
const longLine = 'ab c'.repeat(SIZE);

it.each([
  { how: 'lines', stdout: `${longLine}\n` },
  { how: 'splitOn', stdout: 'a-'.repeat(SIZE) },
  { how: 'words', stdout: `${SIZE + 1}\n` },
  { how: 'take', stdout: `${SIZE}\n` },
  { how: 'builder', stdout: Array.from({ length: 30_000 }, (_, i) => i + 1).join('') },
])('$how on lazy packed text runs in a small heap', ({ how, stdout }) => {
  const outcome = run(chunks, { args: [how], input: longLine, heap: 16_384, stack: 4096 });
  expect(outcome).toMatchObject({ code: 0 });
  expect(outcome.stdout).toBe(stdout);
});
