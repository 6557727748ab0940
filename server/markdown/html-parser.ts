import { createRequire } from 'node:module';
import type * as Parse5 from 'parse5';

let loaded: typeof Parse5 | undefined;

/** Parsing cannot wait for an import, and a rebuild often meets no HTML. */
export function parse5(): typeof Parse5 {
  return (loaded ??= createRequire(import.meta.url)('parse5') as typeof Parse5);
}
