import type { JSX } from 'preact';
import { Pane } from '../../client/islands/pipeline/pane.js';

export interface TerminalLine {
  kind: 'command' | 'output' | 'done' | 'quiet' | 'result' | 'choice';
  text: string;
}

export interface TerminalProps {
  title?: string;
  lines: TerminalLine[];
}

const KEYSTROKE_MS = 28;
const LINE_MS = 130;

/** A session that types itself. Every line has its room from the start, so nothing moves. */
export function Terminal({ title, lines }: TerminalProps): JSX.Element {
  let elapsed = 0;
  return (
    <Pane title={title} class="terminal">
      {lines.map(({ kind, text }) => {
        const steps = Math.max(1, text.length);
        const duration = kind === 'command' ? steps * KEYSTROKE_MS : LINE_MS;
        const style = { '--at': `${elapsed}ms`, '--for': `${duration}ms`, '--steps': steps };
        if (text) elapsed += duration + (kind === 'command' ? LINE_MS : 0);
        return (
          <div class={`term-${kind}`} style={style}>
            {kind === 'choice' ? text.split(' / ').map((option) => <span>{option} </span>) : text}
          </div>
        );
      })}
    </Pane>
  );
}
