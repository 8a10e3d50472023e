import { expect, test } from 'vitest';
import type { Table } from '../../document.ts';
import { analysisOf, blocksIn, onBothMachines, record } from '../../testing/folders.ts';
import { namesOf } from '../parts.ts';
import { citablesOf, MOST_NAMES } from './names.ts';

function named(...folder: Parameters<typeof analysisOf>) {
  const { dataset, verdicts } = analysisOf(...folder);
  const tables = namesOf(blocksIn(...folder).filter((block) => block.kind === 'table'));
  const { citables, leftOut } = citablesOf(dataset, tables, verdicts);
  expect(new Set(citables.map(({ name }) => name)).size).toBe(citables.length);
  return { texts: Object.fromEntries(citables.map(({ name, text }) => [name, text])), leftOut };
}

test('cells, ratios, summaries, tests and claims have names, and a failed cell has none', () => {
  const ratio = { of: { metric: 'cycles.total', machine: 'wide' }, over: { machine: 'baseline' } };
  const claims = ['Wide is faster on the whole.', 'Wide is faster on the first.'].map((claim, at) => ({
    claim,
    test: { ...ratio, programs: at === 0 ? ['a', 'b'] : 'a', statistic: 'geomean', below: 0.3 },
  }));
  const { texts } = named(onBothMachines({ a: [2000, 1000], b: [80, 10], c: [5, 'timeout'] }), { claims });
  expect(texts).toMatchObject({
    'count:failed cells': '1',
    'cell:a:baseline:cycles.total': '2,000',
    'cycles-total:b:wide-ratio': '0.125',
    'cycles-total-summary:wide:geomean': '0.250',
    'cycles-total-summary:wide:wins': '2',
    'cycles-total-tests:wide:p': '0.5000',
    'claim:wide-is-faster-on-the-whole:geomean': '0.250',
    'claim:wide-is-faster-on-the-whole:outcome': 'reproduced',
    'claim:wide-is-faster-on-the-first:outcome': 'not reproduced',
  });
  expect(Object.keys(texts).filter((name) => name.includes(':c:wide'))).toEqual([]);
});

test('claims that match a figure are counted apart from those that match its direction', () => {
  const ratio = { of: { metric: 'cycles.total', machine: 'wide' }, over: { machine: 'baseline' } };
  const claims = [
    { claim: 'Half.', published: 0.5, test: { ...ratio, atLeast: 0.45, atMost: 0.55 } },
    { claim: 'Less.', published: 0.1, test: { ...ratio, below: 1 } },
  ];
  expect(named(onBothMachines({ a: [20, 10] }), { claims }).texts).toMatchObject({
    'count:reproduced': '1',
    'count:reproduced in direction only': '1',
    'count:inconclusive': '0',
    'claim:less:outcome': 'reproduced in direction only',
  });
});

test('names that differ only in punctuation stay apart', () => {
  const parts = {
    'a-b': 'a-b',
    a_b: 'a_b',
    'a b': 'a b',
    'a  b': 'a <20>b',
    'a:b': 'a<3A>b',
    'a<3A>b': 'a<3C>3A<3E>b',
  };
  const { texts } = named(Object.keys(parts).map((program, at) => record(program, { mode: 'm' }, at)));
  const cells = Object.entries(texts).filter(([name]) => name.startsWith('cell:'));
  expect(Object.fromEntries(cells.map(([name, text]) => [text, name.split(':')[1]]))).toEqual({
    ...Object.values(parts),
  });
});

test('a second column with the same heading has a name of its own', () => {
  const column = (machine: string) => ({ label: 'Cycles', of: { metric: 'cycles.total', machine } });
  const tables = { title: 'T', columns: [column('baseline'), column('wide')] };
  expect(named(onBothMachines({ a: [7, 3] }), { tables }).texts).toMatchObject({
    't:a:Cycles': '7',
    't:a:Cycles<+2>': '3',
  });
});

test('a table with more entries than TeX can hold keeps its summary, and is named as left out', () => {
  const { dataset } = analysisOf(onBothMachines({ a: [7, 3] }));
  const table: Table = {
    kind: 'table',
    title: 'Long',
    columns: [
      { label: 'Row', content: 'text' },
      { label: 'n', content: { decimals: 0 } },
    ],
    rows: Array.from({ length: MOST_NAMES }, (_, at) => [`r${at}`, at]),
    summary: ['Mean', 5],
    notes: [],
  };
  const { citables, leftOut } = citablesOf(dataset, new Map([[table, 'long']]), []);
  expect(leftOut).toEqual(['the rows of the table long']);
  expect(citables.map(({ name }) => name).filter((name) => !name.startsWith('count'))).toEqual([
    'long:Mean:n',
    'cell:a:baseline:cycles.total',
    'cell:a:wide:cycles.total',
  ]);
});
