import type { JSX } from 'preact';

/** Finished text, whose first line is its headline. */
export function Message({ lines: [first, ...rest] }: { lines: string[] }): JSX.Element {
  const body = rest.join('\n').replace(/^\n+/, '');
  return (
    <div class="message">
      <b>{first}</b>
      {body && <p>{body}</p>}
    </div>
  );
}
