import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedFiles } from './files.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';

test.each(Object.entries(generatedFiles()))('%s is as `npm run generate` writes it', (file, text) => {
  expect(readFileSync(join(PACKAGE_ROOT, file), 'utf8')).toBe(text);
});
