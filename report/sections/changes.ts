/** What changed from one cell to another, ranked. In each table the rows add up to the last. */
import { sum } from 'simple-statistics';
import { functionsOf, metricOf, rulesOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import type { Row, Table } from '../document.ts';
import { count } from '../wording.ts';
import { whole } from './test-columns.ts';

export interface Side {
  readonly label: string;
  readonly record: ResultRecord;
}

export type Sides = readonly [before: Side, after: Side];

export interface Part {
  readonly name: string;
  readonly before: number;
  readonly after: number;
}

const MOST_PARTS = 12;

type Spending = 'cycles' | 'allocated';

const WHOLE: Readonly<Record<Spending, string>> = { cycles: 'cycles.reduce', allocated: 'heap.allocated' };

/** Whether the record accounts for every function, and not only for the costliest. */
export function hasWholeBreakdown(record: ResultRecord): boolean {
  return sum(functionsOf(record).map(({ cycles }) => cycles)) === metricOf(record, WHOLE.cycles);
}

/** The greatest change first. */
export function changesByFunction(sides: Sides, spending: Spending = 'cycles'): Part[] {
  const [before, after] = sides.map(
    ({ record }) => new Map(functionsOf(record).map((one) => [one.name, Number(Reflect.get(one, spending) ?? 0)])),
  );
  const names = new Set([...before!.keys(), ...after!.keys()]);
  const parts = [...names].map((name) => ({ name, before: before!.get(name) ?? 0, after: after!.get(name) ?? 0 }));
  return sides.every(({ record }) => functionsOf(record).length > 0) ? ranked(parts) : [];
}

function onMissing({ label, record }: Side): string[] {
  const listed = functionsOf(record).map(({ cycles }) => cycles);
  if (hasWholeBreakdown(record)) return [];
  if (listed.length === 0) return [`${label} has no breakdown by function.`];
  const most = count(Math.min(...listed), 'cycle');
  return [`${label} has only its costliest functions, so a 0 there may be up to ${most}, which are among the others.`];
}

export function tablesOfChanges(sides: Sides): Table[] {
  const metric = (name: string, key: string): Part => {
    const [before, after] = sides.map(({ record }) => metricOf(record, key) ?? 0);
    return { name, before: before!, after: after! };
  };
  const total = metric('Total', 'cycles.total');
  const collection = metric('(collection)', 'cycles.gc');
  const rules = [...new Set(sides.flatMap(({ record }) => rulesOf(record)))];
  const byFunction = (spending: Spending): Part[] => {
    const parts = changesByFunction(sides, spending).filter(({ before, after }) => before !== after);
    const shown = parts.slice(0, MOST_PARTS);
    const all = metric('', WHOLE[spending]);
    const [before, after] = (['before', 'after'] as const).map(
      (side) => all[side] - sum(shown.map((part) => part[side])),
    );
    const more = parts.length > shown.length ? `${count(parts.length - shown.length, 'more function')}, and ` : '';
    const isWhole = sides.every(({ record }) => hasWholeBreakdown(record));
    return [
      ...shown,
      { name: isWhole ? `(${more}those that are the same)` : '(all others)', before: before!, after: after! },
    ];
  };
  return [
    {
      ...table('Cycles by source function', 'Function', sides, [...byFunction('cycles'), collection], total),
      notes: sides.flatMap(onMissing),
    },
    table(
      'Cycles by rule',
      'Rule',
      sides,
      ranked([...rules.map((rule) => metric(rule, `cycles.${rule}`)), collection]),
      total,
    ),
    table(
      'Words allocated by source function',
      'Function',
      sides,
      byFunction('allocated'),
      metric('Total', 'heap.allocated'),
    ),
    table('Collection', 'Metric', sides, [
      metric('Cycles', 'cycles.gc'),
      metric('Collections', 'heap.collections'),
      metric('Peak live words', 'heap.peakLive'),
    ]),
  ];
}

/** With a `total`, each change is also a percentage of the total before, so that those add up too. */
function table(title: string, heading: string, sides: Sides, parts: readonly Part[], total?: Part): Table {
  const rowOf = ({ name, before, after }: Part): Row => {
    const base = total?.before ?? before;
    return [name, before, after, after - before, base === 0 ? '' : (100 * (after - before)) / base];
  };
  return {
    kind: 'table',
    title,
    columns: [
      { label: heading, content: 'text' },
      ...[...sides.map(({ label }) => label), 'Change'].map((label) => ({ label, content: whole })),
      { label: total ? '% of total' : '%', content: { decimals: 2 } },
    ],
    rows: parts.map(rowOf),
    summary: total && rowOf(total),
    notes: [],
  };
}

function ranked(parts: readonly Part[]): Part[] {
  const size = ({ before, after }: Part): number => Math.abs(after - before);
  return parts.toSorted((a, b) => size(b) - size(a) || (a.name < b.name ? -1 : 1));
}
