/** Tidy data: a row for each number of each record, and one for each record that has none. */
import { allMetricsOf } from '../../results/metrics.ts';
import type { Dataset } from '../data/dataset.ts';
import { keysOf } from '../data/labels.ts';
import { measureNamed } from '../data/measure.ts';
import { basisOf } from '../../results/basis.ts';
import { field, line } from './csv-fields.ts';

const before = ['program', 'size'];
const after = ['repeat', 'status', 'metric', 'value', 'unit', 'message'];

export function renderCsv(dataset: Dataset): string {
  const parameters = keysOf(dataset.workloads.map((workload) => workload.parameters));
  const factors = keysOf(dataset.variants.map((variant) => variant.levels));
  const derived = Object.keys(dataset.presentation.derived ?? {}).map((name) => measureNamed(dataset, name));
  const units = new Map<string, string>();
  const unitOf = (name: string): string => {
    if (!units.has(name)) units.set(name, field(measureNamed(dataset, name).unit));
    return units.get(name)!;
  };
  const lines = [
    line([
      ...before,
      ...parameters.map((name) => distinct(name, 'parameter', factors)),
      ...factors.map((name) => distinct(name, 'factor', [])),
      ...after,
      // A factor of this name keeps its column.
      [...parameters, ...factors].includes('basis') ? 'cycles.basis' : 'basis',
    ]),
  ];
  for (const { workload, variant, records, failure } of dataset.cells) {
    const levels = [
      ...parameters.map((name) => workload.parameters[name]),
      ...factors.map((name) => variant.levels[name]),
    ];
    // Like the rest of the report, this takes no timing from a cell in which another timing failed.
    for (const record of failure ? records.filter(({ status }) => status !== 'ok') : records) {
      const start = line([record.program, record.size, ...levels, record.repeat, record.status]);
      const numbers = allMetricsOf(record);
      for (const { name, read } of derived) {
        const value = read(record);
        if (value !== undefined) numbers.push([name, value]);
      }
      const basis = basisOf(record) ?? '';
      const rows = numbers.map(([name, value]) => `${start},${field(name)},${value},${unitOf(name)},,${basis}`);
      lines.push(rows.join('\n') || `${start},,,,${field(record.message)},`);
    }
  }
  return `${lines.join('\n')}\n`;
}

function distinct(name: string, kind: string, taken: readonly string[]): string {
  return [...before, ...after, ...taken].includes(name) ? `${kind}.${name}` : name;
}
