import { parseFragment } from 'parse5';

const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
/** Only names that HTML has are kept, so this stays small. */
const named = new Map<string, string>();

/** `&copy;` and `&#169;` as the characters that they stand for. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? text.replace(REFERENCE, (reference) => named.get(reference) ?? decode(reference)) : text;
}

function decode(reference: string): string {
  // In an attribute, "&notit;" is not taken for "&not" and "it;".
  const [node] = parseFragment(`<i title="${reference}">`).childNodes;
  const decoded = (node && 'attrs' in node && node.attrs[0]?.value) || reference;
  if (decoded !== reference && reference[1] !== '#') named.set(reference, decoded);
  return decoded;
}
