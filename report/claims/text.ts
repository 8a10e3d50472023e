/** A test that looks for text in what the programs printed. */
import type { ClaimTest } from '../../results/presentation.ts';
import { EXCERPT_BYTES } from '../../results/record.ts';
import type { Cell, Dataset } from '../data/dataset.ts';
import { absenceOf } from '../data/measure.ts';
import { cellsOf } from '../data/quantity.ts';
import { count, listOf } from '../wording.ts';
import type { TestResult } from './result.ts';

const MOST_QUOTATIONS = 3;
/** How much more of its line is quoted after the text that was looked for. */
const LONGEST_REST = 80;

export function onText(
  dataset: Dataset,
  { of, prints, neverPrints }: ClaimTest,
  programs: readonly string[],
): TestResult {
  const required = listOf([
    ...(prints === undefined ? [] : [`prints “${prints}”`]),
    ...(neverPrints === undefined ? [] : [`does not print “${neverPrints}”`]),
  ]);
  const byProgram = [...cellsOf(dataset, of, programs)];
  const cells = byProgram.flatMap(([, found]) => found);
  const name = (cell: Cell): string => `${cell.workload.label} on ${cell.variant.label}`;
  const isSo = (cell: Cell): boolean | undefined => holdsOf(cell, prints, neverPrints);
  const heard = cells.filter((cell) => isSo(cell) !== undefined);
  const misses = heard.filter((cell) => !isSo(cell));
  const lack = (cell: Cell): string => (textOf(cell) === undefined ? absenceOf(cell) : 'only its end is kept');
  const silent = [
    ...byProgram.flatMap(([program, found]) => (found.length === 0 ? `${program} (not run)` : [])),
    ...cells.filter((cell) => isSo(cell) === undefined).map((cell) => `${name(cell)} (${lack(cell)})`),
  ];
  const quotations = [...new Set(heard.flatMap((cell) => quotation(textOf(cell)!, prints) ?? []))];
  const printed = quotations.length > 0 ? `, with ${listOf(quotations, MOST_QUOTATIONS)}` : '';
  const ours =
    heard.length === 0 ? '' : `holds in ${heard.length - misses.length} of ${count(heard.length, 'cell')}${printed}`;
  if (misses.length > 0)
    return { outcome: 'not reproduced', ours, required, reason: `Not so for ${listOf(misses.map(name))}.` };
  if (heard.length > 0 && silent.length === 0) return { outcome: 'reproduced', ours, required };
  return {
    outcome: 'not testable here',
    ours,
    required,
    reason: `There is no output for ${listOf(silent) || 'any program'}.`,
  };
}

/** The text with the rest of its line, which the test leaves open and which may differ from what was published. */
function quotation(text: string, prints: string | undefined): string | undefined {
  if (!prints || !text.includes(prints)) return undefined;
  const rest = prints.endsWith('\n') ? '' : text.slice(text.indexOf(prints) + prints.length).split('\n')[0]!;
  return `“${(prints + rest.slice(0, LONGEST_REST)).trim()}${rest.length > LONGEST_REST ? '…' : ''}”`;
}

/** A record keeps only the end of a long output, so text that is not found there may have been printed earlier. */
function holdsOf(cell: Cell, prints = '', neverPrints?: string): boolean | undefined {
  const text = textOf(cell);
  if (text === undefined) return undefined;
  if (neverPrints !== undefined && text.includes(neverPrints)) return false;
  if (neverPrints === undefined && text.includes(prints)) return true;
  const { bytes = 0 } = (cell.failure ?? cell.records[0]!).output ?? {};
  return bytes > EXCERPT_BYTES ? undefined : text.includes(prints);
}

/** What a cell said, if it ran to an end of its own: an answer that is right, or an error. */
function textOf({ records, failure }: Cell): string | undefined {
  if (failure && failure.status !== 'runtime-error') return undefined;
  const { output, message } = failure ?? records[0]!;
  const parts = [output?.excerpt, output?.exception, output?.stderr, message].filter((part) => part !== undefined);
  return parts.length === 0 ? undefined : parts.join('\n');
}
