import { tokenize } from '../../../shared/search/tokens.js';
import { inTurns } from './in-turns.js';

/** The tokens of some slots. They do not depend on the language, or on the rest of the site. */
export interface Tokens {
  spellings: string[];
  /** For each token in turn, the place of its spelling. */
  ids: Int32Array;
  /** Where each slot's tokens end. */
  slotEnds: number[];
}

/** With its place among the spellings of the last part that had it. */
interface Spelling {
  text: string;
  owner: string[] | undefined;
  id: number;
}

/** Longer runs between spaces seldom come twice. */
const LONGEST_REMEMBERED = 40;

/**
 * Reads what lunr.Builder would, several times as fast. That makes objects for each occurrence of a word and stems
 * it anew. Here each distinct run of text between spaces is read once, and an occurrence is one number in one array.
 * It takes one part at a time, as the text of each slot.
 */
export function createTokenizer(): (slots: string[]) => Promise<Tokens> {
  const byText = new Map<string, Spelling>();
  const byRun = new Map<string, Spelling[]>();
  let ids = new Int32Array(1024);

  function read(run: string): Spelling[] {
    const spellings = tokenize(run).map(({ spelling: text }) => {
      const spelling = byText.get(text) ?? { text, owner: undefined, id: 0 };
      byText.set(text, spelling);
      return spelling;
    });
    if (run.length <= LONGEST_REMEMBERED) byRun.set(run, spellings);
    return spellings;
  }

  /** Gives the new number of tokens. */
  function add(text: string, spellings: string[], start: number): number {
    let size = start;
    for (const run of text.split(' ')) {
      for (const spelling of byRun.get(run) ?? read(run)) {
        if (spelling.owner !== spellings) {
          spelling.owner = spellings;
          spelling.id = spellings.push(spelling.text) - 1;
        }
        if (size === ids.length) ids = doubled(ids);
        ids[size++] = spelling.id;
      }
    }
    return size;
  }

  return async (slots) => {
    const spellings: string[] = [];
    const slotEnds: number[] = [];
    await inTurns(slots, (text) => slotEnds.push(add(text, spellings, slotEnds.at(-1) ?? 0)));
    return { spellings, ids: ids.slice(0, slotEnds.at(-1) ?? 0), slotEnds };
  };
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
