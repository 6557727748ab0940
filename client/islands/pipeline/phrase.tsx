import type { JSX } from 'preact';

const MARKED = /(`[^`]+`|\*[^\s*](?:[^*]*[^\s*])?\*)/;

/** An author's text, in which `*stars*` give the accent colour and backticks give code. All else is as typed. */
export function Phrase({ text }: { text: string }): JSX.Element {
  const parts = text.split(MARKED).map((part, index) => {
    if (index % 2 === 0) return part || null;
    return part.startsWith('`') ? <code>{part.slice(1, -1)}</code> : <em>{part.slice(1, -1)}</em>;
  });
  return <>{parts}</>;
}

export function withoutMarks(text: string): string {
  return text.replace(new RegExp(MARKED, 'g'), (part) => part.slice(1, -1));
}
