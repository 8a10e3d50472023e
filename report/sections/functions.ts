/** One program's cycles by function, with its variants side by side. */
import { functionsOf } from '../../results/metrics.ts';
import { noteOnBasis } from '../data/basis.ts';
import type { Column, Entry, Row, Table } from '../document.ts';
import { count } from '../wording.ts';
import type { Run } from './programs.ts';
import { whole } from './test-columns.ts';

/** Of each variant, in the first table. */
const COSTLIEST = 10;

const NOT_RECORDED = 'not recorded';

interface Account {
  readonly reduce: number;
  /** The costliest first. */
  readonly cycles: ReadonlyMap<string, number>;
  /** Of the functions that the record leaves out. */
  readonly unrecorded: number;
}

/** The costliest functions of each variant, and then, folded, all the others that were recorded. */
export function tablesByFunction(runs: readonly Run[]): Table[] {
  if (runs.length === 0) return [];
  const accounts = runs.map(accountOf);
  const shares = new Map<string, number>();
  for (const { reduce, cycles } of accounts) {
    for (const [name, own] of cycles) shares.set(name, Math.max(shares.get(name) ?? 0, own / reduce));
  }
  const names = [...shares.keys()].sort((a, b) => shares.get(b)! - shares.get(a)!);
  const costliest = new Set(accounts.flatMap(({ cycles }) => [...cycles.keys()].slice(0, COSTLIEST)));
  const [first, others] = [names.filter((name) => costliest.has(name)), names.filter((name) => !costliest.has(name))];

  const row = (label: string, cyclesIn: (account: Account) => number | undefined): Row => [
    label,
    ...accounts.flatMap((account): Entry[] => {
      const cycles = cyclesIn(account);
      return cycles === undefined ? [NOT_RECORDED, ''] : [cycles, (100 * cycles) / account.reduce];
    }),
  ];
  const rowOf = (name: string): Row =>
    row(name, ({ cycles, unrecorded }) => cycles.get(name) ?? (unrecorded > 0 ? undefined : 0));
  const below = row(`(the ${count(others.length, 'function')} below)`, ({ cycles }) =>
    others.reduce((sum, name) => sum + (cycles.get(name) ?? 0), 0),
  );
  const isAbridged = accounts.some(({ unrecorded }) => unrecorded > 0);
  const basis = noteOnBasis(runs.map(({ cell }) => cell));
  const columns = [
    { label: 'Function', content: 'text' } as const,
    ...runs.flatMap(({ label }): Column[] => [
      { group: label, label: 'Cycles', content: whole },
      { group: label, label: '%', content: { decimals: 1 } },
    ]),
  ];
  const table: Table = {
    kind: 'table',
    title: 'Reduction cycles by function',
    columns,
    rows: [
      ...first.map(rowOf),
      ...(others.length > 0 ? [below] : []),
      ...(isAbridged ? [row(`(${NOT_RECORDED})`, ({ unrecorded }) => unrecorded)] : []),
    ],
    summary: row('Total', ({ reduce }) => reduce),
    notes: [
      ...(others.length > 0 && runs.length > 1 ? [`These are the ${COSTLIEST} costliest of each variant.`] : []),
      'A function is charged from its unfolding until the next unfolding of any function. Constructors are functions too, and so are charged for some of the work that follows a case.',
      ...(isAbridged
        ? [
            'A run records only its costliest functions unless the experiment has “breakdown: true”. One that is not recorded may have taken some cycles or none.',
          ]
        : []),
      ...basis,
    ],
  };
  const rest: Table = {
    kind: 'table',
    title: 'The other functions',
    columns,
    rows: others.map(rowOf),
    folded: true,
    notes: basis,
  };
  return others.length > 0 ? [table, rest] : [table];
}

function accountOf({ record, reduce }: Run): Account {
  const functions = functionsOf(record).toSorted((a, b) => b.cycles - a.cycles);
  return {
    reduce,
    cycles: new Map(functions.map(({ name, cycles }) => [name, cycles])),
    unrecorded: functions.reduce((left, { cycles }) => left - cycles, reduce),
  };
}
