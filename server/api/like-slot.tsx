import type { ComponentChildren } from 'preact';
import { Deferred } from '../../views/live/deferred.js';
import { LikeButton } from '../../views/live/like-button.js';
import type { Edition, Page, Site } from '../site/site.js';
import { fragmentUrl } from './fragment.js';

export const LIKES_FRAGMENT = 'likes';

export function hasLikes({ settings, mode }: Site): boolean {
  return settings.likes && mode !== 'build';
}

/** The place of a post's like button. It is the same for every reader, so the page can be cached. */
export function likeSlot(site: Site, edition: Edition, post: Page): ComponentChildren {
  if (!hasLikes(site)) return null;
  return (
    <Deferred url={fragmentUrl(site, LIKES_FRAGMENT, post.path)} failure={edition.locale.strings.likesUnavailable}>
      <LikeButton />
    </Deferred>
  );
}
