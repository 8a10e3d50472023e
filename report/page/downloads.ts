/** Buttons that save a table as CSV or LaTeX, and a chart as SVG or CSV, with the reference that the page shows. */
import type { Chart, Table } from '../document.ts';
import { type Field, line } from '../render/csv-fields.ts';
import { tableFloats } from '../render/latex/floats.ts';
import { blockIn } from './embedded.ts';

interface Download {
  readonly label: string;
  readonly extension: string;
  readonly type: string;
  readonly content: (figure: HTMLElement) => string;
}

const csv: Download = {
  label: 'CSV',
  extension: 'csv',
  type: 'text/csv',
  content(figure) {
    const block = blockIn(figure)!;
    return `${(block.kind === 'table' ? rowsOfTable(block) : rowsOfChart(block.chart)).map(line).join('\n')}\n`;
  },
};

const latex: Download = {
  label: 'LaTeX',
  extension: 'tex',
  type: 'application/x-tex',
  content(figure) {
    const place = { report: document.querySelector('main')!.dataset['report']!, name: figure.dataset['name']! };
    return `% It needs \\usepackage{booktabs,graphicx}.\n${tableFloats(blockIn(figure) as Table, place)}\n`;
  },
};

const svg: Download = {
  label: 'SVG',
  extension: 'svg',
  type: 'image/svg+xml',
  content: (figure) => sideBySide([...figure.querySelectorAll<SVGSVGElement>('.wide > svg, .panels > svg')]),
};

/** Long enough for any browser to have started saving. */
const KEEP_MILLISECONDS = 60_000;

export function offerDownloads(figure: HTMLElement): void {
  const title = figure.querySelector('figcaption')!.textContent;
  const offered = figure.querySelector('table') ? [csv, latex] : figure.matches('.chart') ? [svg, csv] : [svg];
  const buttons = offered.map(({ label, extension, type, content }) => {
    const button = document.createElement('button');
    button.textContent = label;
    button.ariaLabel = `Download ${label}: ${title}`;
    button.addEventListener('click', () => {
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([content(figure)], { type }));
      link.download = `${figure.dataset['name']}.${extension}`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
    });
    return button;
  });
  const bar = document.createElement('div');
  bar.className = 'downloads';
  bar.append('Download', ...buttons);
  figure.append(bar);
}

function rowsOfTable({ columns, rows, summary }: Table): (readonly Field[])[] {
  const headings = columns.map(({ group, label }) => (group === undefined ? label : `${group}: ${label}`));
  return [headings, ...rows, ...(summary ? [summary] : [])];
}

function rowsOfChart(chart: Chart): Field[][] {
  const ends = (span: readonly number[] = []): Field[] => [span[0], span[1]];
  if (chart.kind === 'lines') {
    return [
      ['series', chart.x.title, chart.y.title, 'interval from', 'interval to'],
      ...chart.points.map(({ series, x, y, interval }) => [chart.series[series], x, y, ...ends(interval)]),
    ];
  }
  return [
    ['row', 'series', chart.axis.title, 'interval from', 'interval to', 'least', 'most'],
    ...chart.dots.map(({ row, series, value, interval, range }) => [
      chart.rows[row],
      chart.series[series],
      value,
      ...ends(interval),
      ...ends(range),
    ]),
  ];
}

function sideBySide(drawings: readonly SVGSVGElement[]): string {
  const sources = drawings.map((drawing) => new XMLSerializer().serializeToString(drawing));
  if (sources.length === 1) return sources[0]!;
  const [width, height] = [drawings[0]!.width.baseVal.value, drawings[0]!.height.baseVal.value];
  const placed = sources.map((source, index) => `<g transform="translate(${index * width} 0)">${source}</g>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${sources.length * width}" height="${height}">${placed.join('')}</svg>`;
}
