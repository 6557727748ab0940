import { createContext, Script, type Context } from 'node:vm';
import { eachElement, type TreeNode } from '../../views/markdown/tree.js';
import { LIMITS } from '../limits.js';
import { codeOf, Refusal, type Report } from '../problem.js';

/** A few bytes of Markdown can stand for much HTML, as a short table row does below a wide header. */
export const MOST_ELEMENTS = 500_000;
const MOST_ATTRIBUTE_CHARACTERS = 4 * LIMITS.pageBytes;
const MOST_PROBLEMS = 200;

export function tooDeep(line: number): Refusal {
  return new Refusal(`This page nests quotes, lists or tags more than ${LIMITS.nesting} deep. Flatten it.`, line);
}

export function tooLarge(line: number): Refusal {
  const most = MOST_ELEMENTS.toLocaleString('en');
  return new Refusal(`This page grows past ${most} paragraphs, cells, links and tags here. Split it.`, line);
}

export function tooTangled(line: number): Refusal {
  const remedy = 'Put it in a code fence, or break it up with blank lines.';
  return new Refusal(`The text from here on has too many marks to be read as Markdown. ${remedy}`, line);
}

/** One long address can be used by any number of reference links. */
export function checkWeight(tree: TreeNode[]): void {
  let characters = 0;
  eachElement(tree, ({ attrs, line }) => {
    if (line === undefined) return;
    for (const name in attrs) characters += attrs[name]?.length ?? 0;
    if (characters > MOST_ATTRIBUTE_CHARACTERS) {
      throw new Refusal('This page repeats a very long address or attribute too often. Shorten it.', line);
    }
  });
}

/** Passes on the first warnings and the first errors of a page, which may have a million. */
export function limited(report: Report): Report {
  const counts = { error: 0, warning: 0 };
  return (severity, line, message) => {
    const count = ++counts[severity];
    if (count <= MOST_PROBLEMS) report(severity, line, message);
    if (count === MOST_PROBLEMS + 1) report(severity, line, 'More problems follow. Mend these to see them.');
  };
}

let watchdog: { script: Script; context: Context } | undefined;

/**
 * Gives the result of some work, or undefined if it took too long. Some patterns in marked and highlight.js take
 * quadratic time or worse, and only a script's time-out can stop one that is running. That starts a thread, so
 * callers keep this for text that is long enough to be a danger.
 */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  const { script, context } = (watchdog ??= { script: new Script('work()'), context: createContext() });
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds) }) as Result;
  } catch (error) {
    // The error belongs to the script's context, so it is no instance of this one's Error.
    if (codeOf(Object.assign(new Error(), error)) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
