// Which files are programs.
import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { readText, UnreadableText } from '../../compiler/source/text.ts';
import { kindOf } from '../host/paths.ts';
import { listed, quoted } from '../basics/wording.ts';

const IMAGE_EXTENSION = '.red';
const PROGRAM_EXTENSIONS = ['.hs', '.lhs', '.fl', IMAGE_EXTENSION];

export function isImage(file: string): boolean {
  return extname(file).toLowerCase() === IMAGE_EXTENSION;
}

export function hasProgramExtension(file: string): boolean {
  return PROGRAM_EXTENSIONS.includes(extname(file).toLowerCase());
}

export function notAProgram(written: string): string {
  return `${quoted(written)} is not a program: expected a name that ends in ${listed(PROGRAM_EXTENSIONS, 'or')}`;
}

/** Tells a program from the modules that lie beside it. One that cannot be read counts, so that its run says why. */
export function hasMain(file: string): boolean {
  if (!hasProgramExtension(file)) return false;
  try {
    return isImage(file) || /^[>{;\s]{0,80}main\b[^\n=]*(=|::|$)/m.test(readText(file));
  } catch (error) {
    if (error instanceof UnreadableText) return true;
    throw error;
  }
}

/** `Main.hs` or `Main.lhs` if there is one, and otherwise every program in the folder. */
export function mainFilesIn(folder: string): string[] {
  const files = (names: string[]): string[] =>
    names.map((name) => join(folder, name)).filter((file) => kindOf(file) === 'file');
  const conventional = files(['Main.hs', 'Main.lhs']);
  return conventional.length > 0 ? conventional.slice(0, 1) : files(readdirSync(folder).sort()).filter(hasMain);
}
