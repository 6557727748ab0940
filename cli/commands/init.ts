import type { Command } from 'commander';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { codeOf, reasonOf, SkepError } from '../../server/problem.js';
import { folderArgument } from '../flags.js';

const STARTER = fileURLToPath(new URL('../../../starter', import.meta.url));

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a starter site; overwrites nothing')
    .addArgument(folderArgument())
    .action(init);
}

function init(dir: string): void {
  const files = readdirSync(STARTER, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const source of files.map((entry) => join(entry.parentPath, entry.name)).sort()) {
    const path = join(dir, relative(STARTER, source));
    console.log(`${create(path, readFileSync(source)) ? 'wrote' : 'kept '}  ${path}`);
  }
  console.log(`\nNext: skep dev${dir === '.' ? '' : ` ${dir}`}`);
}

/** False if there is such a file already. */
function create(path: string, body: Buffer): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, body, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && (error as NodeJS.ErrnoException).syscall === 'open') return false;
    throw new SkepError(`Cannot write "${path}": ${reasonOf(error)}.`);
  }
}
