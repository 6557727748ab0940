import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), 'skep-test-'));

const cleanUps = [];

/** Runs when the current test ends. What a `before` hook starts ends with the first test, so start things in tests. */
export function afterTest(work) {
  cleanUps.push(work);
}

export async function cleanUp() {
  while (cleanUps.length > 0) await cleanUps.pop()();
}

export function removeScratch() {
  rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 3 });
}

/** Writes `{ path: content }` into a folder. */
export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A new folder with these files. It lasts until the run ends. */
export function folderWith(files = {}) {
  return write(mkdtempSync(join(SCRATCH, 'folder-')), files);
}

/** Every file below a folder, as `{ path: Buffer }`. */
export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => relative(folder, join(entry.parentPath, entry.name))).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** Resolves with the first truthy result of `check`. The test's own time-out bounds it. */
export async function eventually(check) {
  let hasEnded = false;
  afterTest(() => (hasEnded = true));
  while (!hasEnded) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
