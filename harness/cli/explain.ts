// `thunkbench explain`.
import { join } from 'node:path';
import { listingOf } from '../../compiler/emit/listing.ts';
import { type Block, paragraph } from '../../report/document.ts';
import { renderTerminal, type Terminal } from '../../report/render/terminal.ts';
import { changesByFunction, hasWholeBreakdown, type Sides, tablesOfChanges } from '../../report/sections/changes.ts';
import { basisOf } from '../../results/basis.ts';
import { differenceInCostModels } from '../../results/cost-models.ts';
import { MANIFEST_FILE, readFolder } from '../../results/folder.ts';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { UsageError } from '../basics/errors.ts';
import { examine, type Examined } from '../explain/again.ts';
import { chooseCell, levelsOf, parseWanted } from '../explain/choose.ts';
import { sideBySide } from '../explain/side-by-side.ts';
import { writeAll } from '../host/descriptors.ts';
import { kindOf } from '../host/paths.ts';
import { EXIT } from './exit.ts';
import { resultFolder } from './report.ts';
import { harmless } from './terminal.ts';

const DEFAULT_COLUMNS = 120;
const LABELS = ['A', 'B'] as const;

/** `words` are `PROGRAM A B`, or for two folders `DIR_B PROGRAM [A [B]]`. */
export async function explainCells(
  first: string,
  words: readonly string[],
  flags: { core: number },
  terminal: Terminal,
): Promise<number> {
  const isAcross = words[1]?.includes('=') === false && kindOf(join(resultFolder(words[0]!), MANIFEST_FILE)) === 'file';
  const paths = [first, isAcross ? words[0]! : first].map(resultFolder);
  const [program, a, b, extra] = words.slice(isAcross ? 1 : 0);
  if (extra !== undefined || (!isAcross && b === undefined))
    throw new UsageError(
      'explain takes DIR PROGRAM A B, or DIR_A DIR_B PROGRAM [A [B]], where A and B are like pass=off,machine=wide',
    );
  const wishes = [parseWanted(a), parseWanted(b ?? a)];
  const folders = paths.map((path) => readFolder(path));
  const stored = folders.map(({ records }, side) => chooseCell(records, program!, wishes[side]!, wishes[1 - side]!));
  const examined = [await examine(paths[0]!, stored[0]!), await examine(paths[1]!, stored[1]!)];

  const sides = examined.map(({ record }, side) => ({ label: LABELS[side]!, record })) as unknown as Sides;
  const facts = stored.map(
    (record, side) => [LABELS[side]!, describe(record, stored[1 - side]!, isAcross ? paths[side] : undefined)] as const,
  );
  const warnings = [differenceInCostModels(folders) ?? [], ...examined.map(excuseFor)].flat();
  const blocks: Block[] = [
    paragraph(headline(stored[0]!, stored[1]!)),
    { kind: 'facts', facts },
    ...warnings.map((text) => paragraph(`Note: ${text}.`, 'warning')),
    ...tablesOfChanges(sides),
  ];
  writeAll(1, renderTerminal(blocks, terminal));

  const changed = changesByFunction(sides).filter(({ before, after }) => before !== after);
  if (examined.every(({ core }) => core === undefined)) return EXIT.success;
  for (const { name } of changed.slice(0, flags.core)) {
    const [left, right] = examined.map(({ core }) =>
      core ? listingOf(core, name) || '(it has no code here)' : '(not available)',
    );
    const text =
      left === right
        ? 'It is the same in both.'
        : sideBySide([`A\n${left}`, `B\n${right}`], terminal.columns ?? DEFAULT_COLUMNS);
    writeAll(1, `\nCore of ${harmless(name)}\n${text.split('\n').map(harmless).join('\n')}\n`);
  }
  return EXIT.success;
}

function headline(a: ResultRecord, b: ResultRecord): string {
  const [before, after] = [a, b].map((record) => metricOf(record, 'cycles.total')!);
  const percent = ((100 * Math.abs(after! - before!)) / before!).toPrecision(3);
  const change =
    after === before ? 'the same cycles as' : `${percent}% ${after! > before! ? 'more' : 'fewer'} cycles than`;
  return `On ${a.program}, B takes ${change} A.`;
}

function describe(record: ResultRecord, other: ResultRecord, folder?: string): string {
  const telling = Object.entries(levelsOf(record)).filter(([key, level]) => levelsOf(other)[key] !== level);
  return [folder ?? [], ...telling.map(([key, level]) => `${key}=${level}`), `(basis: ${basisOf(record)})`]
    .flat()
    .join(' ');
}

function excuseFor({ record, excuse }: Examined, side: number): string[] {
  const lacking = hasWholeBreakdown(record)
    ? 'its Core is not shown'
    : 'its Core and some of its functions are not shown';
  return excuse === undefined ? [] : [`${LABELS[side]} is as it was stored, and ${lacking}, since ${excuse}`];
}
