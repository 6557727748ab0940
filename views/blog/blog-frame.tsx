import type { ComponentChildren, JSX } from 'preact';
import type { PageLink } from '../layout/frame.js';
import { Main, Shell } from '../layout/shell.js';
import { BackLink } from './back-link.js';

export interface BlogFrameProps {
  /** Undefined on the blog's own index. */
  blog: PageLink | undefined;
  /** Undefined where the introduction shows its own. */
  heading: { id?: string; text: string } | undefined;
}

/** What the lists of posts and the list of tags have in common. */
export function BlogFrame({ blog, heading, children }: BlogFrameProps & { children: ComponentChildren }): JSX.Element {
  return (
    <Shell>
      <Main class="blog mx-auto w-full max-w-[68rem] px-(--gutter) pt-10 pb-20 md:pt-16">
        {blog && <BackLink {...blog} />}
        {heading && (
          <h1 id={heading.id} class="page-title">
            {heading.text}
          </h1>
        )}
        {children}
      </Main>
    </Shell>
  );
}
