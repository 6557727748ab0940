import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

export interface Call {
  id: number;
  module: string;
  name: string;
  args: unknown[];
}

export interface Answer {
  id: number;
  result?: unknown;
  /** Copying an Error between threads would lose its code. */
  failure?: { message: string; code: string };
}

interface Thread {
  worker: Worker;
  waiting: Map<number, (answer: Omit<Answer, 'id'>) => void>;
  idle?: NodeJS.Timeout;
}

/** On a smaller site, starting a thread and warming it up takes longer than it saves. */
const WORTHWHILE_PAGES = 300;
/** A live server gives the thread's memory back between builds of its index. */
const IDLE_MS = 5000;

let thread: Thread | undefined;
let calls = 0;

export function isWorthAThread(pages: number): boolean {
  return pages >= WORTHWHILE_PAGES && availableParallelism() > 1;
}

/**
 * Calls a function on the one helper thread that the process shares. `module` is the URL of the file that exports it
 * as `name`, and need not be loaded here. Its arguments and its result are copied, so they must be plain data.
 */
export function offThread<Work extends (...args: never[]) => unknown>(
  module: string,
  name: string,
  ...args: Parameters<Work>
): Promise<Awaited<ReturnType<Work>>> {
  const current = (thread ??= startThread());
  clearTimeout(current.idle);
  if (current.waiting.size === 0) current.worker.ref();
  return new Promise((resolve, reject) => {
    const id = calls++;
    current.worker.postMessage({ id, module, name, args } satisfies Call);
    current.waiting.set(id, ({ result, failure }) =>
      failure
        ? reject(Object.assign(new Error(failure.message), failure))
        : resolve(result as Awaited<ReturnType<Work>>),
    );
  });
}

/** Joins text, as UTF-8, and bytes into memory that passes between the threads without being copied. */
export function shared(...pieces: (string | Buffer)[]): SharedArrayBuffer {
  const bytes = new SharedArrayBuffer(pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0));
  const whole = Buffer.from(bytes);
  let end = 0;
  for (const piece of pieces) end += typeof piece === 'string' ? whole.write(piece, end) : piece.copy(whole, end);
  return bytes;
}

/** Starts the thread, and has it load modules that later calls will need. One that fails to load fails those calls. */
export function preload(...modules: string[]): void {
  offThread<typeof load>(import.meta.url, 'load', modules).catch(() => undefined);
}

export async function load(modules: string[]): Promise<void> {
  await Promise.all(modules.map((module) => import(module)));
}

function startThread(): Thread {
  // Its objects die within one call, so a third of the usual room for new ones does.
  const resourceLimits = { maxYoungGenerationSizeMb: 16 };
  // Flags such as --input-type, which an embedding program may have been given, are errors in a thread.
  const worker = new Worker(new URL('thread.js', import.meta.url), { execArgv: [], resourceLimits });
  const started: Thread = { worker, waiting: new Map() };
  const end = (): void => {
    if (thread === started) thread = undefined;
    void worker.terminate();
  };
  worker.on('message', (answer: Answer) => {
    started.waiting.get(answer.id)?.(answer);
    started.waiting.delete(answer.id);
    if (started.waiting.size > 0) return;
    worker.unref();
    started.idle = setTimeout(end, IDLE_MS).unref();
  });
  worker.on('error', ({ message }) => {
    end();
    for (const settle of started.waiting.values()) settle({ failure: { message, code: '' } });
  });
  return started;
}
