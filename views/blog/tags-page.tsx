import type { JSX } from 'preact';
import { useFrame, type PageLink } from '../layout/frame.js';
import { BlogFrame } from './blog-frame.js';
import { TagLinks, type TagLink } from './tag-links.js';

export function TagsPage({ blog, tags }: { blog: PageLink; tags: TagLink[] }): JSX.Element {
  return (
    <BlogFrame blog={blog} heading={{ text: useFrame().strings.tags }}>
      <div class="post-tags mt-10">
        <TagLinks tags={tags} />
      </div>
    </BlogFrame>
  );
}
