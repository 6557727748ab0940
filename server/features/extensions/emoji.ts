import { readFileSync } from 'node:fs';
import { element } from '../../../views/markdown/tree.js';
import { EMOJI } from '../../markdown/outline.js';
import type { InlineSyntax } from '../../markdown/parsing.js';

const NAME = /^:([a-z\d_+-]{1,60}):/;
const FIRST_REGIONAL_LETTER = 0x1f1e6;
/** From scripts/pack-emoji.js. Most sites never read it. */
const NAMES = new URL('../../../emoji/names.json', import.meta.url);

let byName: Map<string, string> | undefined;

/** `:tada:`. A name that is no emoji's stays as typed, and so does one within a word or a time, as in `1:100:2`. */
export const emoji: InlineSyntax = {
  starts: /:[a-z\d_+-]{1,60}:/,
  read(text, _page, before) {
    const [raw = '', name = ''] = NAME.exec(text) ?? [];
    const isWithin = /\w/.test(before) && /[\w:]/.test(text.charAt(raw.length));
    const found = isWithin ? undefined : emojiNamed(name);
    return found ? { raw, build: () => [element('span', [found], { class: EMOJI, title: raw })] } : undefined;
  },
};

/** By GitHub's name or by Unicode's, and a flag also as MkDocs writes it: `flag_de`. */
function emojiNamed(name: string): string | undefined {
  byName ??= new Map(JSON.parse(readFileSync(NAMES, 'utf8')) as [string, string][]);
  const country = /^flag_([a-z]{2})$/.exec(name)?.[1];
  return (
    byName.get(name) ??
    country?.replace(/./g, (letter) => String.fromCodePoint(FIRST_REGIONAL_LETTER + parseInt(letter, 36) - 10))
  );
}
