/** The whole report as one PDF file, and each figure as files of its own. It needs neither TeX nor a browser. */
import type { Block, Document, Fact, Figure, Table, Verdict } from '../../document.ts';
import type { OutputFile } from '../../formats.ts';
import { count, formatNumber } from '../../wording.ts';
import { isShown, namesOf, oneLine, outcomeText, verdictFacts } from '../parts.ts';
import { blocksInPrint, sectionsInPrint } from '../print/contents.ts';
import { makePdf } from './canvas.ts';
import { type Drawing, drawingForPdf, figurePdf, figureSizes, figureSvg, place } from './figure.ts';
import { heightOfText, leading, linesOf, MUTED, Pages, type Style, TEXT_HEIGHT, TEXT_WIDTH } from './pages.ts';
import { drawPanel, openingHeight, panelsOf } from './table.ts';

/** Three pages. Nobody reads more of one table on paper. */
const MOST_ROWS = 200;
const GAP = 10;
const FACT_INDENT = 70;

const styles = {
  title: { size: 17, weight: 'bold' },
  section: { size: 13, weight: 'bold' },
  finding: { size: 11 },
  body: { size: 9.5 },
  strong: { size: 9.5, weight: 'bold' },
  fact: { size: 8.5 },
  note: { size: 8, colour: MUTED },
} as const satisfies Record<string, Style>;

export async function renderPdf(document: Document): Promise<OutputFile[]> {
  const figures = namesOf(blocksInPrint(document).filter((block) => block.kind === 'figure'));
  const drawings = new Map<Figure, Drawing>();
  const files: OutputFile[] = [];
  for (const [figure, name] of figures) {
    drawings.set(figure, await drawingForPdf(figure.chart, 'two-column'));
    for (const size of figureSizes) {
      files.push({ path: `figures/${size}/${name}.pdf`, content: await figurePdf(figure, size) });
      files.push({ path: `figures/${size}/${name}.svg`, content: await figureSvg(figure, size) });
    }
  }
  const content = await makePdf(oneLine(document.title), (canvas) => writeOut(new Pages(canvas), document, drawings));
  return [{ path: 'report.pdf', content }, ...files];
}

/** Something to draw, and the room that it needs to start in. */
interface Item {
  readonly opening: number;
  readonly draw: (pages: Pages) => void;
}

function writeOut(pages: Pages, document: Document, drawings: ReadonlyMap<Figure, Drawing>): void {
  const counts = { Table: 0, Figure: 0 };
  const itemsOf = (block: Block): Item[] => {
    switch (block.kind) {
      case 'paragraph':
        if (block.role === 'warning') return [text(`Warning: ${block.text}`, styles.strong)];
        return [text(block.text, block.role === 'finding' ? styles.finding : styles.body)];
      case 'table':
        return [table(block, `Table ${++counts.Table}`)];
      case 'figure':
        return [figure(block, `Figure ${++counts.Figure}. ${block.title}`, drawings.get(block)!)];
      case 'scoreboard':
        return block.verdicts.map(verdict);
      case 'facts':
        return [facts(block.facts)];
    }
  };
  const flow = (items: readonly Item[]): void => {
    for (const { opening, draw } of items) {
      pages.skip(GAP);
      pages.keep(opening);
      draw(pages);
    }
  };

  flow([text(document.title, styles.title), ...document.opening.flatMap(itemsOf)]);
  for (const { title, blocks } of sectionsInPrint(document)) {
    const items = blocks.filter(isShown).flatMap(itemsOf);
    pages.skip(2 * GAP);
    // A heading stays with its first sentence, and with what that introduces.
    const first = items.slice(0, blocks[0]?.kind === 'paragraph' ? 2 : 1);
    pages.keep(first.reduce((sum, { opening }) => sum + GAP + opening, heightOfText(title, styles.section)));
    pages.canvas.outline.addItem(oneLine(title));
    pages.paragraph(title, styles.section);
    flow(items);
  }
  pages.number();
}

function text(words: string, style: Style): Item {
  return {
    opening: Math.min(heightOfText(words, style), 3 * leading(style)),
    draw: (pages) => pages.paragraph(words, style),
  };
}

function table(whole: Table, number: string): Item {
  const caption = `${number}. ${whole.title}`;
  const panels = panelsOf({ ...whole, rows: whole.rows.slice(0, MOST_ROWS) });
  const cut = `The first ${formatNumber(MOST_ROWS)} of ${count(whole.rows.length, 'row')} are shown. The LaTeX table has them all.`;
  const notes = [...(whole.rows.length > MOST_ROWS ? [cut] : []), ...whole.notes].join(' ');
  const below = panels.length === 1 ? heightOfText(notes, styles.note) : 0;
  return {
    opening: heightOfText(caption, styles.strong) + GAP / 2 + openingHeight(panels[0]!) + below,
    draw(pages) {
      pages.paragraph(caption, styles.strong);
      for (const panel of panels) {
        pages.skip(GAP / 2);
        drawPanel(pages, panel, `${number}, continued`);
      }
      pages.paragraph(notes, styles.note);
    },
  };
}

function figure({ notes }: Figure, caption: string, natural: Drawing): Item {
  const scale = Math.min(1, (0.85 * TEXT_HEIGHT) / natural.height);
  const drawing = { ...natural, width: scale * natural.width, height: scale * natural.height };
  return {
    opening: heightOfText(caption, styles.strong) + drawing.height + heightOfText(notes.join(' '), styles.note),
    draw(pages) {
      pages.paragraph(caption, styles.strong);
      pages.keep(drawing.height);
      place(pages.canvas, drawing, pages.left, pages.y);
      pages.y += drawing.height;
      pages.paragraph(notes.join(' '), styles.note);
    },
  };
}

function verdict(one: Verdict): Item {
  const details = facts(verdictFacts(one));
  return {
    opening: leading(styles.strong) + heightOfText(one.claim, styles.body) + details.opening,
    draw(pages) {
      pages.paragraph(outcomeText(one), styles.strong);
      pages.paragraph(one.claim, styles.body);
      pages.y += GAP / 5;
      details.draw(pages);
    },
  };
}

function facts(all: readonly Fact[]): Item {
  const nameStyle = { ...styles.fact, colour: MUTED };
  const height = all.reduce((sum, [, value]) => sum + heightOfText(value, styles.fact, TEXT_WIDTH - FACT_INDENT), 0);
  return {
    opening: Math.min(height, TEXT_HEIGHT / 4),
    draw(pages) {
      for (const [name, value] of all) {
        const lines = linesOf(name, nameStyle, FACT_INDENT - GAP / 2);
        const values = linesOf(value, styles.fact, TEXT_WIDTH - FACT_INDENT);
        for (let at = 0; at < Math.max(lines.length, values.length); at++) {
          pages.keep(leading(styles.fact));
          pages.put(lines[at] ?? '', nameStyle);
          pages.put(values[at] ?? '', styles.fact, FACT_INDENT);
          pages.y += leading(styles.fact);
        }
      }
    },
  };
}
