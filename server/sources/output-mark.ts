import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** GitHub Pages only asks that this file exists, so its text can mark a folder as one that Skep wrote. */
export const OUTPUT_MARK = { name: '.nojekyll', text: 'Written by Skep. The next build replaces this folder.\n' };

export function isOutputFolder(folder: string): boolean {
  try {
    return readFileSync(join(folder, OUTPUT_MARK.name), 'utf8').trim() === OUTPUT_MARK.text.trim();
  } catch {
    return false;
  }
}
