import { expect, test } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import { Workspace } from '../testing/workspace.ts';
import { FigureReader } from './printed.ts';

function steps(...chunks: (string | Uint8Array)[]) {
  const reader = new FigureReader({ steps: 'étapes:' });
  for (const chunk of chunks) reader.add(Buffer.from(chunk));
  return reader.figures().steps;
}

test.each([
  ['étapes: 12\n', 12],
  ['  étapes:\t-0.5 s\r\n', -0.5],
  ['étapes:1.5e-2', 0.015],
  ['étapes: 1,234,567 in all.', 1234567],
  ['étapes: 7.\n', 7],
  ['étapes: 1\nétapes: 2\nétapes: none\n', 2],
  ['no étapes: 3\n', undefined],
  ['étapes: 1,5\n', undefined],
  ['étapes: 12:30\n', undefined],
  ['étapes: 0x1f\n', undefined],
  ['étapes: 1e999\n', undefined],
  ['étapes:\n4\n', undefined],
])('%j gives %s', (text, expected) => {
  expect(steps(text)).toBe(expected);
  expect(steps(...[...Buffer.from(text)].map((byte) => Uint8Array.of(byte)))).toBe(expected);
});

test('a line that is too long gives no figure, and does not spoil the next', () => {
  expect(steps(`étapes:${' '.repeat(4088)}123`, '\n')).toBeUndefined();
  expect(steps('x'.repeat(100_000), 'étapes: 1\nétapes: 5')).toBe(5);
});

const SQUARES = `import System.Environment
import System.IO
main = do
  [n] <- map length <$> getArgs
  putStrLn ("area: " ++ show (n * n))
  hPutStrLn stderr ("side: " ++ show n)
`;

const experiment = (area: string) => `
programs: { program: ./Square.hs, args: $side }
sweep: { side: [xx, xxx] }
printed:
  area: { ${area} }
  side: { after: 'side:' }
derived: { ratio: { metric: printed.area, per: printed.side } }
metrics: [printed.area, ratio]
claims: { claim: Big enough, test: { of: { metric: ratio }, atLeast: 2, atMost: 3 } }`;

test('printed figures are metrics, and only a change to where they are found runs cells again', async () => {
  const workspace = new Workspace({ 'Square.hs': SQUARES });
  const { records } = await workspace.run(experiment("after: 'area:'"));
  expect(records.map((record) => metricOf(record, 'printed.area'))).toEqual([4, 9]);
  expect(records.map((record) => metricOf(record, 'printed.side'))).toEqual([2, 3]);

  expect((await workspace.run(experiment("after: 'area:', label: Ground covered, unit: acres"))).ran).toEqual([]);
  expect(workspace.read('out/report/index.html')).toMatch(/Ground covered[^]*acres/);

  const { ran } = await workspace.run(experiment("after: 'side:'"));
  expect(ran.map((record) => metricOf(record, 'printed.area'))).toEqual([2, 3]);
});

test('a cell that prints none of the figures says so', async () => {
  const workspace = new Workspace({ 'Answer.hs': 'main :: Int\nmain = 42\n' });
  const { records } = await workspace.run(
    "programs: ./Answer.hs\nwith: { profile: ifl2007 }\nprinted: { steps: { after: 'steps:' } }",
  );
  expect(records).toMatchObject([{ status: 'ok', notes: ['it printed no line with "steps:" and then a number'] }]);
});

test('a metric that is not declared is a mistake', async () => {
  const workspace = new Workspace({ 'Square.hs': SQUARES });
  expect(await workspace.mistakes(experiment("after: 'area:'").replace('[printed.area', '[area'))).toEqual([
    '8:11 there is no metric "area"; did you mean "printed.area"?',
  ]);
});
