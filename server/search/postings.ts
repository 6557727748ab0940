import { tokenize, type Language } from '../../views/search/index-terms.js';

/** Everywhere that one spelling stands. */
export interface Posting {
  spelling: string;
  /** What the pipeline makes of it. */
  term: string;
  stem: string | undefined;
  /** From each occurrence's slot to the next one's. */
  steps: number[];
  lastSlot: number;
}

export interface Postings {
  bySpelling: Map<string, Posting>;
  /** How many terms each slot has. */
  lengths: number[];
  /** Takes the text of the next slot. */
  add(text: string): void;
}

/** Longer runs between spaces seldom come twice. */
const LONGEST_REMEMBERED = 40;

/**
 * Counts what lunr.Builder would, several times as fast: that makes objects for each occurrence of a word and
 * stems it anew, while here each distinct run of text between spaces is read once.
 */
export function createPostings({ pipeline }: Language): Postings {
  const bySpelling = new Map<string, Posting>();
  const byRun = new Map<string, Posting[]>();
  const lengths: number[] = [];

  function postingOf(spelling: string): Posting {
    let posting = bySpelling.get(spelling);
    if (!posting) {
      const [term = spelling, stem] = pipeline.runString(spelling);
      bySpelling.set(spelling, (posting = { spelling, term, stem, steps: [], lastSlot: 0 }));
    }
    return posting;
  }

  function read(run: string): Posting[] {
    const postings = tokenize(run).map(({ spelling }) => postingOf(spelling));
    if (run.length <= LONGEST_REMEMBERED) byRun.set(run, postings);
    return postings;
  }

  function add(text: string): void {
    const slot = lengths.length;
    let length = 0;
    for (const run of text.split(' ')) {
      for (const posting of byRun.get(run) ?? read(run)) {
        posting.steps.push(slot - posting.lastSlot);
        posting.lastSlot = slot;
        length += posting.stem ? 2 : 1;
      }
    }
    lengths.push(length);
  }
  return { bySpelling, lengths, add };
}
