import { existsSync, readdirSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, reasonOf, SkepError } from '../../server/core/problem.js';
import { isOutputFolder, OUTPUT_MARK } from '../../server/sources/output-mark.js';
import { isInside } from '../../server/sources/bounds.js';
import { KEPT, openWorkFolder, removeAbandoned } from './work-folder.js';

/** A new output folder, written beside the old one, which stays whole until `commit`. */
export interface Output {
  folder: string;
  /** Whether an earlier build is there. */
  hasPrevious: boolean;
  /** Has `make` make one file, at the path that it is given. */
  write<Result>(name: string, make: (file: string) => Promise<Result>): Promise<Result>;
  commit(): Promise<void>;
  /** Removes what is left, whether or not it was committed. */
  clean(): Promise<void>;
}

/** On Windows, a virus scanner or an indexer holds new files open for a moment, and their folder cannot be renamed. */
const RETRY_AFTER_MS = [20, 50, 100, 200, 400, 800, 1600];

/** Clears away what killed builds left, and then checks the folder. */
export function prepareOutput(out: string, siteFolder: string | undefined): string {
  removeAbandoned(guarded(out, () => (existsSync(out) ? realpathSync(out) : resolve(out))));
  return checkOutput(out, siteFolder);
}

/** Throws unless the folder is absent, empty or an earlier build. */
function checkOutput(out: string, siteFolder: string | undefined): string {
  return guarded(out, () => {
    if (!existsSync(out)) return resolve(out);
    const folder = realpathSync(out);
    if (siteFolder && existsSync(siteFolder) && isInside(folder, realpathSync(siteFolder))) {
      throw new SkepError(`"${out}" holds the site's own files. Choose another folder with --out.`);
    }
    if (!isOutputFolder(folder) && readdirSync(folder).some((name) => name !== KEPT)) {
      throw new SkepError(`"${out}" is not empty, and Skep did not write it. Empty it, or choose another with --out.`);
    }
    return folder;
  });
}

export function openOutput(out: string, siteFolder: string | undefined): Output {
  const folder = checkOutput(out, siteFolder);
  const work = guarded(out, () => openWorkFolder(folder));
  const { next, old } = work;
  const writing = new Set<Promise<unknown>>();

  const write: Output['write'] = async (name, make) => {
    const file = join(next, name);
    if (!file.startsWith(next + sep)) throw new SkepError(`"${name}" would be saved outside the output folder.`);
    const done = make(file);
    writing.add(done);
    try {
      return await done;
    } catch (error) {
      throw explained(join(out, name), error);
    } finally {
      writing.delete(done);
    }
  };

  async function commit(): Promise<void> {
    guarded(out, () => writeFileSync(join(next, OUTPUT_MARK.name), OUTPUT_MARK.text));
    checkOutput(out, siteFolder);
    const moves = [
      ...(existsSync(join(folder, KEPT)) ? [[join(folder, KEPT), join(next, KEPT)] as const] : []),
      ...(existsSync(folder) ? [[folder, old] as const] : []),
      [next, folder] as const,
    ];
    await moveAll(moves).catch((error: unknown) => {
      throw explained(out, error);
    });
  }

  return {
    folder,
    hasPrevious: isOutputFolder(folder),
    write,
    commit,
    async clean() {
      await Promise.allSettled(writing);
      await work.remove();
    },
  };
}

/** All of the moves, or none. */
async function moveAll([move, ...rest]: (readonly [from: string, to: string])[]): Promise<void> {
  if (!move) return;
  await rename(...move);
  try {
    await moveAll(rest);
  } catch (error) {
    await rename(move[1], move[0]);
    throw error;
  }
}

async function rename(from: string, to: string): Promise<void> {
  for (const wait of RETRY_AFTER_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY'].includes(codeOf(error))) throw error;
      await sleep(wait);
    }
  }
  renameSync(from, to);
}

function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw explained(path, error);
  }
}

function explained(path: string, error: unknown): unknown {
  return codeOf(error) ? new SkepError(`Cannot write "${path}": ${reasonOf(error)}.`) : error;
}
