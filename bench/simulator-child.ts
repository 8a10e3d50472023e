// Runs the image that simulator.ts sends, in a process that has run nothing else.
import { writeSync } from 'node:fs';
import { getOneMessage, sendMessage } from 'execa';
import type { Image } from '../machines/reduceron/isa/index.ts';
import { simulate } from '../machines/reduceron/simulator/index.ts';

const image = (await getOneMessage()) as Image;
await sendMessage(simulate(image, { stdout: (bytes) => writeSync(1, bytes) }));
