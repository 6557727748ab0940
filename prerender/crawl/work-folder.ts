import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { digest } from '../../server/core/digest.js';
import { codeOf } from '../../server/core/problem.js';

/** Where a build writes until it is done. */
export interface WorkFolder {
  /** Becomes the output folder. */
  next: string;
  /** Where the last output goes meanwhile. */
  old: string;
  remove(): Promise<void>;
}

/** People keep their gh-pages checkout in the output folder. */
export const KEPT = '.git';

const MACHINE = digest(hostname()).slice(0, 6);
const OWNER = /^(?:([\da-f]{6})-(\d+)-)?[\dA-Za-z]{6}$/;
/** Another machine's processes cannot be seen, so what one of them left is known by its age. */
const ABANDONED_AFTER_MS = 3_600_000;

const WHOLE = { recursive: true, force: true, maxRetries: 3 };

const inUse = new Set<string>();

function prefixOf(output: string): string {
  return `.${basename(output)}-skep-`;
}

/** Hidden, so that a site passes over it, and on the same disk, so that renaming is all that is left to do. */
export function openWorkFolder(output: string): WorkFolder {
  mkdirSync(dirname(output), { recursive: true });
  const work = mkdtempSync(join(dirname(output), `${prefixOf(output)}${MACHINE}-${process.pid}-`));
  inUse.add(work);
  return {
    next: join(work, 'next'),
    old: join(work, 'old'),
    async remove() {
      try {
        rescue(work, output);
        await rm(work, WHOLE);
      } finally {
        inUse.delete(work);
      }
    },
  };
}

/** Removes the work folders that killed builds left beside an output folder. One that resists is left for next time. */
export function removeAbandoned(output: string): void {
  const [parent, prefix] = [dirname(output), prefixOf(output)];
  try {
    for (const name of readdirSync(parent).filter((each) => each.startsWith(prefix))) {
      const [isOwn, machine, pid] = OWNER.exec(name.slice(prefix.length)) ?? [];
      const work = join(parent, name);
      if (!isOwn || inUse.has(work)) continue;
      if (readdirSync(work).some((inner) => inner !== 'next' && inner !== 'old')) continue;
      const isGone =
        machine === MACHINE ? !isRunning(Number(pid)) : Date.now() - statSync(work).mtimeMs > ABANDONED_AFTER_MS;
      if (!isGone) continue;
      rescue(work, output);
      rmSync(work, WHOLE);
    }
  } catch (error) {
    if (!codeOf(error)) throw error;
  }
}

/** A build that was stopped while it swapped the folders has the last output here, and the repository that was in it. */
function rescue(work: string, output: string): void {
  const [old, repository] = [join(work, 'old'), join(work, 'next', KEPT)];
  if (existsSync(old) && !existsSync(output)) renameSync(old, output);
  if (existsSync(repository)) {
    mkdirSync(output, { recursive: true });
    renameSync(repository, join(output, KEPT));
  }
}

/** This process's own number was an earlier one's, as it is in each run of a container. */
function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
