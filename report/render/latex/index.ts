/** A folder for a paper to `\input` from. It stands alone, so that it can be copied to wherever the paper is. */
import { readFileSync } from 'node:fs';
import { type Analysis, fullReport } from '../../compose.ts';
import type { Block, Document, Facts, Figure, Paragraph, Scoreboard, Table } from '../../document.ts';
import type { OutputFile } from '../../formats.ts';
import { listOf } from '../../wording.ts';
import { isShown, namesOf, oneLine, oursText, outcomeText, reportName } from '../parts.ts';
import { blocksInPrint } from '../print/contents.ts';
import { figurePdf, figureSizes } from '../pdf/figure.ts';
import { figureFloat, tableFloats } from './floats.ts';
import { type Citable, type Citables, citablesOf, MOST_NAMES } from './names.ts';
import { escapeNumber, prose } from './text.ts';

const FOLDER = 'latex';
const NOTICE = '% Written by `thunkbench report`, and written again when the results change.';
/** The example leaves out a longer table, which would run to many pages. */
const MOST_EXAMPLE_ROWS = 200;

export async function renderLatex(document: Document, analysis: Analysis): Promise<OutputFile[]> {
  const { dataset, verdicts } = analysis.unlabelled ?? analysis;
  const report = reportName(dataset.presentation.name);
  const blocks = blocksInPrint(document);
  const tableFor = new Map(blocks.flatMap((block) => (isTabular(block) ? [[block as Block, asTable(block)]] : [])));
  const tables = namesOf([...tableFor.values()]);
  const figures = namesOf(blocks.filter((block) => block.kind === 'figure'));
  const plain = analysis.unlabelled && blocksInPrint(fullReport(analysis.unlabelled)).filter(isTabular).map(asTable);
  const numbers = citablesOf(dataset, plain ? namesOf(plain) : tables, verdicts);

  const inputFor = (block: Block): string[] => {
    if (block.kind === 'paragraph') return document.opening.includes(block) ? [paragraph(block)] : [];
    if (block.kind === 'figure') return [`\\input{figures/${sizeFor(block)}/${figures.get(block)}}`];
    const table = tableFor.get(block)!;
    return [`${table.rows.length > MOST_EXAMPLE_ROWS ? '% ' : ''}\\input{tables/${tables.get(table)}}`];
  };
  const files = [
    source('example', example(document.title, report, numbers.citables, blocks.filter(isShown).flatMap(inputFor))),
    source('numbers', definitions(report, numbers, document.opening)),
    { path: `${FOLDER}/names.txt`, content: listing(report, numbers) },
    source('method', blocks.filter(isMethod).map(paragraph).join('\n\n')),
    ...[...tables].map(([table, name]) => source(`tables/${name}`, tableFloats(table, { report, name }))),
  ];
  for (const [figure, name] of figures) {
    for (const size of figureSizes) {
      const path = `figures/${size}/${name}`;
      files.push(source(path, figureFloat(figure, { report, name }, size === 'two-column')));
      files.push({ path: `${FOLDER}/${path}.pdf`, content: await figurePdf(figure, size) });
    }
  }
  return files;
}

function source(path: string, content: string): OutputFile {
  return { path: `${FOLDER}/${path}.tex`, content: `${NOTICE}\n${content}\n` };
}

function isMethod(block: Block): block is Paragraph {
  return block.kind === 'paragraph' && block.role === 'method';
}

function paragraph({ text }: Paragraph): string {
  return `\\begin{sloppypar}\n${prose(text)}\n\\end{sloppypar}`;
}

function isTabular(block: Block): block is Table | Scoreboard | Facts {
  return block.kind !== 'paragraph' && block.kind !== 'figure';
}

function asTable(block: Table | Scoreboard | Facts): Table {
  const ofText = (title: string, labels: readonly string[], rows: Table['rows']): Table => ({
    kind: 'table',
    title,
    columns: labels.map((label) => ({ label, content: 'text' })),
    rows,
    notes: [],
  });
  switch (block.kind) {
    case 'table':
      return block;
    case 'facts':
      return ofText('Provenance', ['Item', 'Value'], block.facts);
    case 'scoreboard':
      return ofText(
        'Claims',
        ['Claim', 'Published', 'Ours', 'Outcome'],
        block.verdicts.map((one) => [one.claim, one.published ?? '', oursText(one) ?? '', outcomeText(one)]),
      );
  }
}

/** Longer names of rows would leave one column little room for the plot. */
const LONGEST_NARROW_NAME = 24;

function sizeFor({ chart }: Figure): (typeof figureSizes)[number] {
  const long = chart.kind === 'dots' && chart.rows.some((row) => row.length > LONGEST_NARROW_NAME);
  return long ? 'two-column' : 'one-column';
}

function definitions(report: string, { citables }: Citables, opening: readonly Block[]): string {
  // A paper shows none of the report's warnings, such as that the run is unfinished, so its log does.
  const warnings = opening.flatMap((block) =>
    block.kind === 'paragraph' && block.role === 'warning'
      ? `\\PackageWarningNoLine{thunkbench}{\\tbreport: ${block.text.replace(/[^\w.,:;()/-]+/g, ' ').replace(/\.$/, '')}}%`
      : [],
  );
  const lines = citables.map(({ name, text, value }) => {
    const shown = /^[-<]?\d[\d,.]*$/.test(text) ? escapeNumber(text) : prose(text);
    return `\\tbdefine{${name}}{${shown}}{${value ?? shown}}%`;
  });
  const macros = readFileSync(new URL('macros.tex', import.meta.url), 'utf8');
  return `${macros}\\tbbegin{${report}}%\n${[...warnings, ...lines].join('\n')}\n\\endgroup`;
}

function listing(report: string, { citables, leftOut }: Citables): string {
  const limit = `TeX has room for ${MOST_NAMES} names, so these have none: ${oneLine(listOf(leftOut, Infinity))}.`;
  const lines = citables.map(({ name, text }) => `${oneLine(text).padStart(16)}  \\tbnum{${report}:${name}}`);
  return `${[...(leftOut.length > 0 ? [limit, ''] : []), ...lines].join('\n')}\n`;
}

function example(title: string, report: string, citables: readonly Citable[], body: readonly string[]): string {
  const cite = (name: string): string => `\\tbnum{${report}:${name}}`;
  const mean = citables.find(({ name }) => name.endsWith(':geomean') && !name.startsWith('claim:'));

  return [
    '% An example of how to use the files beside it. Compile it in this folder: pdflatex example',
    '\\documentclass[twocolumn]{article}',
    '\\usepackage{booktabs,graphicx}',
    '\\extrafloats{1000} % This example has more floats than text.',
    '\\input{numbers}',
    `\\title{${prose(title)}}\\author{}\\date{}`,
    '\\begin{document}',
    '\\maketitle',
    '\\section{Method}',
    '\\input{method}',
    '\\section{Results}',
    `Programs: ${cite('count:programs')}. Variants: ${cite('count:variants')}.`,
    ...(mean ? [`The first geometric mean in the tables is ${cite(mean.name)}.`] : []),
    ...body,
    '\\end{document}',
  ].join('\n');
}
