// For `node --import`: ends standard error with two lines, the seconds of CPU that all the process's threads took and
// its peak resident memory in kilobytes.
import { writeSync } from 'node:fs';

process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  writeSync(2, `\n${(userCPUTime + systemCPUTime) / 1e6}\n${maxRSS}`);
});
