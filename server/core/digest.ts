import { createHash } from 'node:crypto';

/** A short name for some content, safe in file names on any disk and in headers. */
export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 20);
}

/** Spreads names evenly over the numbers below `count`. A name gets the same number in every run. */
export function bucketOf(name: string, count: number): number {
  return Number.parseInt(digest(name).slice(0, 6), 16) % count;
}
