import type { ComponentChildren, JSX } from 'preact';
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
  return (
    <Shell sidebar={<Sidebar items={sidebar} />}>
      <div class="page">
        <Contents headings={contents} />
        <Main>
          <Breadcrumbs steps={breadcrumbs} />
          {children}
          <Pagination previous={previous} next={next} />
        </Main>
      </div>
    </Shell>
  );
}
