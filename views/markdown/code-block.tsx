import type { JSX } from 'preact';
import { CopyButton } from '../../client/islands/copy-button.js';
import { Island } from '../island.js';
import { useFrame } from '../layout/frame.js';

export interface CodeBlockProps {
  language: string;
  /** From highlight.js, which escapes the code. */
  html: string;
}

export function CodeBlock({ language, html }: CodeBlockProps): JSX.Element {
  return (
    <div class="code-block-wrapper" dir="ltr">
      <div class="code-block-bar">
        <span>{language}</span>
        <Copy />
      </div>
      <pre>
        <code dangerouslySetInnerHTML={{ __html: html }} />
      </pre>
    </div>
  );
}

/** The button that copies the `<code>` of the `.code-block-wrapper` around it. */
export function Copy(): JSX.Element {
  const { copy, copied, copyFailed } = useFrame().strings;
  return <Island name="copy-button" component={CopyButton} props={{ labels: [copy, copied, copyFailed] }} />;
}
