import type { ComponentChildren, JSX } from 'preact';
import { useFrame } from '../layout/frame.js';
import { Main, Shell } from '../layout/shell.js';
import type { Heading } from '../markdown/tree.js';
import { Breadcrumbs, type Breadcrumb } from './breadcrumbs.js';
import { Contents } from './contents.js';
import { Pagination, type Neighbours } from './pagination.js';
import { Sidebar, type SidebarItem } from './sidebar.js';

export interface DocsPageProps extends Neighbours {
  sidebar: SidebarItem[];
  breadcrumbs: Breadcrumb[];
  contents: Heading[];
  children: ComponentChildren;
}

export function DocsPage({ sidebar, breadcrumbs, contents, previous, next, children }: DocsPageProps): JSX.Element {
  const { strings } = useFrame();
  return (
    <Shell>
      <div class="mx-auto grid max-w-7xl grid-cols-1 gap-10 px-5 py-10 md:grid-cols-[15rem_minmax(0,1fr)] xl:grid-cols-[15rem_minmax(0,1fr)_14rem]">
        <nav aria-label={strings.sidebar}>
          <Sidebar items={sidebar} />
        </nav>
        <Main>
          <Breadcrumbs steps={breadcrumbs} />
          {children}
          <Pagination previous={previous} next={next} />
        </Main>
        <Contents headings={contents} />
      </div>
    </Shell>
  );
}
