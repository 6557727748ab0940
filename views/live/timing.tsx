import type { JSX } from 'preact';

export function Timing(): JSX.Element | null {
  return null;
}
