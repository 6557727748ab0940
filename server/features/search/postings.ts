import type { Language } from '../../../shared/search/language.js';
import { inTurns } from './in-turns.js';
import type { Tokens } from './part-tokens.js';

/** Everywhere that one spelling stands. */
export interface Posting {
  spelling: string;
  /** What the pipeline makes of it. */
  term: string;
  stem: string | undefined;
  /** The slot of each occurrence, in order. */
  slots: Int32Array;
}

export interface Merger {
  /** Takes the next part, whose slots follow those of the last. Its ids become the whole site's. */
  add(part: Tokens): void;
  /** `lengths` has how many terms each slot has. */
  finish(): Promise<{ postings: Posting[]; lengths: number[] }>;
}

type Numbered = Pick<Tokens, 'ids' | 'slotEnds'>;
type Sorting = Record<'slots' | 'next' | 'termCounts', Int32Array>;

/** Turns the tokens of a site's parts into its postings. */
export function createMerger({ pipeline }: Language): Merger {
  const idOfSpelling = new Map<string, number>();
  const counts: number[] = [];
  const parts: Numbered[] = [];

  function idOf(spelling: string): number {
    let id = idOfSpelling.get(spelling);
    if (id === undefined) idOfSpelling.set(spelling, (id = counts.push(0) - 1));
    return id;
  }

  function add({ spellings, ids, slotEnds }: Tokens): void {
    const inSite = spellings.map(idOf);
    for (let position = 0; position < ids.length; position++) {
      const id = (ids[position] = inSite[ids[position] ?? 0] ?? 0);
      counts[id] = (counts[id] ?? 0) + 1;
    }
    parts.push({ ids, slotEnds });
  }

  async function finish(): ReturnType<Merger['finish']> {
    // A counting sort, from the ids in each slot to the slots of each id.
    const slots = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
    const sorting = { slots, next: new Int32Array(counts.length), termCounts: new Int32Array(counts.length) };
    const postings: Posting[] = [];
    let end = 0;
    await inTurns(idOfSpelling, ([spelling, id]) => {
      const terms = pipeline.runString(spelling);
      const start = (sorting.next[id] = end);
      end += counts[id] ?? 0;
      sorting.termCounts[id] = terms.length;
      postings.push({ spelling, term: terms[0] ?? spelling, stem: terms[1], slots: slots.subarray(start, end) });
    });
    const lengths: number[] = [];
    await inTurns(parts.splice(0), (part) => place(part, sorting, lengths));
    return { postings, lengths };
  }
  return { add, finish };
}

/** Puts each token's slot in its spelling's next free place, and adds the length of each slot to `lengths`. */
function place({ ids, slotEnds }: Numbered, { slots, next, termCounts }: Sorting, lengths: number[]): void {
  let position = 0;
  for (const end of slotEnds) {
    let length = 0;
    for (; position < end; position++) {
      const id = ids[position] ?? 0;
      const free = next[id] ?? 0;
      slots[free] = lengths.length;
      next[id] = free + 1;
      length += termCounts[id] ?? 0;
    }
    lengths.push(length);
  }
}
