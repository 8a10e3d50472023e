/** For each claim about numbers, a table of every figure that its verdict rests on. */
import type { Claim, ClaimTest } from '../../results/presentation.ts';
import { endsOf } from '../claims/bounds.ts';
import { describeQuantity } from '../claims/words.ts';
import type { Dataset } from '../data/dataset.ts';
import { evaluate, programsOf } from '../data/quantity.ts';
import type { Column, Section, Table } from '../document.ts';
import { summarise, summaryNames } from '../statistics/summary.ts';
import { capitalise, decimalsApart, listOf, numbersIn } from '../wording.ts';
import { requestedTable } from './requested-table.ts';

/** Of a claim's sentence, in the name of its table. */
const WORDS_IN_NAME = 6;

export function claimTablesSection(dataset: Dataset): Section {
  const blocks = (dataset.presentation.claims ?? []).flatMap((claim) => tableFor(dataset, claim) ?? []);
  return { title: 'The figures behind the claims', fixed: true, blocks };
}

function tableFor(dataset: Dataset, { claim, published, test = [] }: Claim): Table | undefined {
  const tests = test.filter(({ prints, neverPrints }) => prints === undefined && neverPrints === undefined);
  const columns = tests.map((one, index) => ({
    ...one,
    label: capitalise(one.label ?? (tests.length > 1 ? `Test ${index + 1}` : 'Ours')),
  }));
  const note = [
    ...columns.map((one) => `${one.label}: ${describeQuantity(dataset, one)}.`),
    ...(published === undefined ? [] : [`Published: ${published}.`]),
  ].join(' ');
  const table = requestedTable(dataset, { title: claim, note, columns });
  if (numbersIn(table.rows, 1).length === 0) return undefined;

  const summaries = tests.map((one) => summaryOf(dataset, one));
  const kinds = tests.flatMap(({ statistic }, index) =>
    statistic === 'each' || summaries[index] === '' ? [] : summaryNames[statistic],
  );
  const summary = [capitalise(listOf([...new Set(kinds)])), ...summaries];
  const apartFromBounds = (column: Column, at: number): Column => {
    if (typeof column.content !== 'object') return column;
    const bounds = endsOf(tests[at - 1]!).filter(Number.isFinite);
    const pairs = numbersIn([...table.rows, summary], at, at + 1).map((value) => [value, ...bounds]);
    return { ...column, content: { decimals: decimalsApart(column.content.decimals, pairs) } };
  };
  return {
    ...table,
    name: ['claim', ...claim.split(/\s+/).slice(0, WORDS_IN_NAME)].join(' '),
    columns: table.columns.map(apartFromBounds),
    summary: kinds.length > 0 ? summary : undefined,
  };
}

/** As for the verdict, a summary of only some of the figures is not the one that the claim is about. */
function summaryOf(dataset: Dataset, test: ClaimTest): number | '' {
  const points = evaluate(dataset, test, programsOf(dataset, test.programs));
  const values = points.flatMap((point) => point.value ?? []);
  return test.statistic === 'each' || values.length < points.length ? '' : (summarise(test.statistic, values) ?? '');
}
