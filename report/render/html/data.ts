/** The data that a page links to. It is copied beside the page, so that the links hold wherever the report is written. */
import { lineOf, MANIFEST_FILE, RECORDS_FILE, type ResultFolder } from '../../../results/folder.ts';
import { placeOf } from '../../../results/record.ts';
import type { Link } from '../../document.ts';
import type { OutputFile } from '../../formats.ts';

const FOLDER = 'data';

export function linksToData(csv: string): Link[] {
  return [
    { text: 'every number as CSV', path: [csv] },
    { text: 'the records', path: [FOLDER, RECORDS_FILE] },
    { text: 'the manifest', path: [FOLDER, MANIFEST_FILE] },
  ];
}

/** The records are sorted, since the order in which the cells finished has no bearing on a report. */
export function copiesOf({ manifest, records }: ResultFolder): OutputFile[] {
  const placed = records.map((record) => ({ place: placeOf(record), record }));
  const lines = placed.sort((a, b) => (a.place < b.place ? -1 : 1)).map(({ record }) => lineOf(record));
  return [
    { path: `${FOLDER}/${RECORDS_FILE}`, content: Buffer.from([...lines, ''].join('\n')) },
    { path: `${FOLDER}/${MANIFEST_FILE}`, content: `${JSON.stringify(manifest, null, 2)}\n` },
  ];
}
