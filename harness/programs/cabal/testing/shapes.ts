import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Files, Workspace } from '../../../testing/workspace.ts';

export const AREA_PRINTS = `("the program's",528)\narea\n["the library's","not base's","new","1.2.3","hello\\n"]\n`;

/** With the package in `shapes/`, and a program of one file that uses its library. */
export function withShapes(files: Files = {}) {
  const workspace = new Workspace({ 'Use.hs': 'import Shapes\nmain = print (area (Just 1))\n' });
  cpSync(fileURLToPath(new URL('shapes', import.meta.url)), workspace.path('shapes'), { recursive: true });
  workspace.write(files);
  return workspace;
}
