import type { ComponentChildren, JSX } from 'preact';
import { Contents } from '../docs/contents.js';
import { Main, Shell } from '../layout/shell.js';
import type { Heading } from '../markdown/tree.js';

/** One column of text with its contents list beside it, and no sidebar. */
export function PlainPage({ contents, children }: { contents: Heading[]; children: ComponentChildren }): JSX.Element {
  return (
    <Shell>
      <div class="page">
        <Contents headings={contents} />
        <Main>{children}</Main>
      </div>
    </Shell>
  );
}
