import type { Document } from '../markdown/document.js';
import type { Problem } from '../problem.js';
import type { Files, Source } from '../sources/source.js';

export interface Components {
  /** Differs whenever documents must be read again. */
  version: string;
  problems: Problem[];
}

export async function loadComponents(source: Source, files: Files, previous?: Components): Promise<Components> {
  void [source, files, previous];
  return { version: '', problems: [] };
}

export function checkComponents(document: Document, components: Components): Problem[] {
  void [document, components];
  return [];
}
