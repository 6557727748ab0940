import type { JSX } from 'preact';
import { useScript } from '../island.js';
import { useFrame } from '../layout/frame.js';

/** Empty until client/scripts/timing.ts finds the live server's header, so a page is the same live and static. */
export function Timing(): JSX.Element {
  useScript('timing');
  return <span class="tabular-nums" data-timing={useFrame().strings.servedIn} hidden />;
}
