// `npm run generate`: rewrites the files that are made from the source. A test fails when one is out of date.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles } from './files.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';

for (const [file, text] of Object.entries(generatedFiles())) writeFileSync(join(PACKAGE_ROOT, file), text);
