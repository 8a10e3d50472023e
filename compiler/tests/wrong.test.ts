// Each mistake gets one diagnostic, and nothing else gets any. After rewording a message, run vitest with --update.
import { expect, it } from 'vitest';
import { beside, wrongCases } from './testing/cases.ts';
import { diagnostics } from './testing/run.ts';

for (const { name, file, lines } of wrongCases) {
  it(name, async () => {
    const found = diagnostics(file);
    const listing = found.map(({ at, message }) => `${at.line}:${at.column}: ${message.replaceAll('\n', '\n    ')}\n`);
    expect(
      found.map(({ at }) => at.line),
      listing.join(''),
    ).toEqual(lines);
    await expect(listing.join('')).toMatchFileSnapshot(beside(file, '.errors'));
  });
}
