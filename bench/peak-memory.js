// For `node --import`: ends standard error with the process's peak resident memory, in kilobytes.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(2, `\n${process.resourceUsage().maxRSS}`));
