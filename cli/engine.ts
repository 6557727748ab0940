import { setFlagsFromString } from 'node:v8';

/**
 * Suits V8 to a build, which is short, and in which each page's objects die young. Call it once the modules are
 * loaded: a changed flag makes Node compile its own modules anew.
 */
export function tuneEngineForBuild(): void {
  // After one long page, V8 would take Preact's nodes for long-lived, and make them where they are costly to free.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // On a large machine it would let the heap grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=100');
  // Optimising takes a fifth of a build's processor time, and inlining costs more there than it wins back.
  setFlagsFromString('--no-turbo-inlining');
}
