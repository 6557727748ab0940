import type { Link } from '../markdown/links.js';
import type { Problem } from '../problem.js';
import type { SourceFile } from '../sources/source.js';

export interface Landing {
  file: string;
  links: Link[];
}

export async function readLanding(file: string, source: SourceFile, problems: Problem[]): Promise<Landing> {
  void [source, problems];
  return { file, links: [] };
}
