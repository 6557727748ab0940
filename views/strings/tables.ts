import { ar } from './ar.js';
import { de } from './de.js';
import { en, type Strings } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { zh } from './zh.js';

const TABLES = new Map(Object.entries({ ar, de, en, es, fr, ja, zh }));

/** `de-AT` gets German. A language with no table gets English. */
export function stringsFor(lang: string): Strings {
  return TABLES.get(lang.split('-')[0] ?? '') ?? en;
}
