import { reporter, type Problem } from '../problem.js';
import type { Files } from '../sources/source.js';
import type { Site } from './site.js';

/** Warns of files that look meant for Skep, but stand where they have no effect. */
export function misplacedFiles(
  files: Files,
  { contentFolder, settings }: Pick<Site, 'contentFolder' | 'settings'>,
): Problem[] {
  const problems: Problem[] = [];
  const warn = (pattern: RegExp, message: string): void => {
    const file = [...files.entries.keys()].find((path) => pattern.test(path));
    if (file) reporter(file, problems)('warning', 1, message);
  };
  if (!contentFolder) {
    warn(
      /^(?:content\/)?(?:site|landing)\.ya?ml(?:\.txt)?$/i,
      'This has no effect, since there is no content/site.yaml here. Check that name, and run Skep on the folder that holds content/.',
    );
  } else {
    warn(
      /^content\/(?!landing\.ya?ml$)[Ll]anding\.\w*[Yy][Aa]?[Mm][Ll]/,
      'This has no effect. Name it content/landing.yaml.',
    );
    if (Object.keys(settings.locales).length > 0) {
      warn(
        new RegExp(`^content/${settings.lang}/`, 'i'),
        `"${settings.lang}" is the default language, whose pages stand directly in content/. Move them there, or set lang.`,
      );
    }
  }
  return problems;
}
