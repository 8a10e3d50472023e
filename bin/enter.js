// Starts a process or a thread in one of the package's modules: `node bin/enter.js harness/NAME.ts [ARGS]`.
import { load } from './load.js';

const [file = ''] = process.argv.splice(2, 1);
await load(file);
