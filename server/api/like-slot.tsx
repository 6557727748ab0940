import type { ComponentChildren } from 'preact';
import type { Edition, Page, Site } from '../site/site.js';

export function likeSlot(site: Site, edition: Edition, post: Page): ComponentChildren {
  void [site, edition, post];
  return null;
}
