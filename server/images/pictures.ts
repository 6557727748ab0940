import type { Problem } from '../problem.js';
import type { Site } from '../site/site.js';

export interface Pictures {
  problems: Problem[];
}

export async function findPictures(site: Omit<Site, 'pictures'>, previous?: Pictures): Promise<Pictures> {
  void [site, previous];
  return { problems: [] };
}
