import type { ComponentChildren, JSX } from 'preact';
import { Pagination } from '../docs/pagination.js';
import { Article, type ArticleProps } from '../layout/article.js';
import { useFrame, type PageLink } from '../layout/frame.js';
import type { Heading } from '../markdown/tree.js';
import { PlainPage } from '../pages/plain-page.js';
import { BackLink } from './back-link.js';
import { Byline, type BylineProps } from './byline.js';
import { TagLinks, type TagLink } from './tag-links.js';

export interface PostPageProps {
  blog: PageLink | undefined;
  article: ArticleProps;
  byline: BylineProps;
  hero: ComponentChildren;
  contents: Heading[];
  tags: TagLink[];
  like: ComponentChildren;
  newer: PageLink | undefined;
  older: PageLink | undefined;
}

export function PostPage({
  blog,
  article,
  byline,
  hero,
  contents,
  tags,
  like,
  newer,
  older,
}: PostPageProps): JSX.Element {
  const { strings } = useFrame();
  const intro = (
    <>
      <Byline {...byline} />
      {hero ? <div class="post-image my-10">{hero}</div> : <hr class="my-8 border-line" />}
    </>
  );
  return (
    <PlainPage contents={contents}>
      <div class="post">
        {blog && <BackLink {...blog} />}
        <Article {...article} intro={intro} />
        {tags.length > 0 && (
          <div class="mt-10 print:hidden">
            <TagLinks tags={tags} />
          </div>
        )}
        {like}
        <Pagination previous={newer} next={older} captions={[strings.newer, strings.older]} />
      </div>
    </PlainPage>
  );
}
