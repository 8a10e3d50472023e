import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothMachines, onDisk, record, scratchFolder } from '../report/testing/folders.ts';
import { FolderError, parseRecords, readFolder } from './folder.ts';
import { allMetricsOf, metricOf } from './metrics.ts';

const records = onBothMachines({ a: [60, 10] });
const text = records.map((one) => `${JSON.stringify(one)}\n`).join('');

test('wherever the file is cut, the whole records before the cut are read', () => {
  const firstEnd = text.indexOf('\n');
  for (let length = 0; length <= text.length; length++) {
    const whole = length >= text.length - 1 ? 2 : length >= firstEnd ? 1 : 0;
    const torn = ![0, firstEnd, firstEnd + 1, text.length - 1, text.length].includes(length);
    expect(parseRecords(text.slice(0, length), 'f')).toEqual({ records: records.slice(0, whole), torn });
  }
});

test('damage before the last line is an error that names the line', () => {
  expect(() => parseRecords(`${text}{"form\n${text}`, 'f')).toThrow('f:3: this record is damaged: it is not JSON');
  expect(() => parseRecords(`${text}{"format":1,"program":"a","variant":{},"status":"fine"}\n`, 'f')).toThrow(
    /^f:3: this record is damaged: status: /,
  );
});

test('an unknown format is refused by name, in a record and in a manifest', () => {
  const folder = onDisk(records);
  appendFileSync(join(folder, 'results.jsonl'), '{"format":2}\n');
  expect(() => readFolder(folder)).toThrow(/results.jsonl:3: this record has format 2, .* only format 1/);
  writeFileSync(join(folder, 'manifest.json'), '{"format":"next"}');
  expect(() => readFolder(folder)).toThrow(/manifest.json: this manifest has format "next"/);
});

test('a folder that is missing, or is not a result folder, says which', () => {
  const folder = scratchFolder();
  expect(() => readFolder(join(folder, 'gone'))).toThrow(new FolderError(`${join(folder, 'gone')}: no such folder`));
  expect(() => readFolder(folder)).toThrow('is not a result folder: it has no manifest.json');
});

test('a run that has recorded nothing yet has no records', () => {
  const folder = onDisk([]);
  rmSync(join(folder, 'results.jsonl'));
  expect(readFolder(folder).records).toEqual([]);
});

test('the last record of a cell wins, whatever the order of its factors, and repeats are all kept', () => {
  const all = [
    record('a', { machine: 'wide', heap: 8 }, 'timeout'),
    record('a', { heap: 8, machine: 'wide' }, 5),
    record('b', {}, 1, { repeat: 1 }),
    record('b', {}, 2, { repeat: 2 }),
  ];
  expect(readFolder(onDisk(all)).records).toEqual(all.slice(1));
});

test('a byte-order mark and CRLF change nothing, and unknown keys are kept', () => {
  const extended = records.map((one) => ({ ...one, later: true }));
  const folder = onDisk(extended);
  for (const file of ['manifest.json', 'results.jsonl'].map((name) => join(folder, name))) {
    writeFileSync(file, `\uFEFF${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`);
  }
  expect(readFolder(folder).records).toEqual(extended);
});

test('metrics are the numeric leaves of a record that succeeded', () => {
  const metrics = { cycles: { total: 7 }, codeWords: 3, census: [{ live: 1 }] };
  const good = record('a', {}, 1, { metrics });
  expect(allMetricsOf(good)).toEqual([
    ['cycles.total', 7],
    ['codeWords', 3],
  ]);
  expect(['cycles.total', 'cycles', 'census.length'].map((name) => metricOf(good, name))).toEqual([
    7,
    undefined,
    undefined,
  ]);
  const wrong = record('a', {}, 'wrong-output', { metrics });
  expect([metricOf(wrong, 'cycles.total'), allMetricsOf(wrong)]).toEqual([undefined, []]);
});
