import type { ComponentChildren, JSX } from 'preact';
import { Contents } from '../docs/contents.js';
import { Main, Shell } from '../layout/shell.js';
import type { Heading } from '../markdown/tree.js';

/** One column of text with its contents list beside it, and no sidebar. */
export function PlainPage({ contents, children }: { contents: Heading[]; children: ComponentChildren }): JSX.Element {
  return (
    <Shell>
      <div class="mx-auto grid max-w-5xl grid-cols-1 gap-10 px-5 py-10 xl:grid-cols-[minmax(0,1fr)_14rem]">
        <Main>{children}</Main>
        <Contents headings={contents} />
      </div>
    </Shell>
  );
}
