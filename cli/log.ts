import { destination, pino, type DestinationStream, type Logger } from 'pino';
import type { Answered } from '../server/http/visit.js';
import { printable } from './terminal.js';

/** One write for each line would cost more than answering from the cache does. */
const BATCH_MS = 25;
/** When nobody reads the log, lines past this are dropped, and pages are still served. */
const BACKLOG_BYTES = 16 * 2 ** 20;

/** The live server's log, on standard output: a JSON object a line, or plain lines on a terminal. */
export async function openLog(): Promise<Logger> {
  const stream = process.stdout.isTTY ? await forPeople() : forPrograms();
  const formatters = { level: (level: string) => ({ level }) };
  return pino({ base: undefined, timestamp: pino.stdTimeFunctions.isoTime, formatters }, stream);
}

function forPrograms(): DestinationStream {
  // A full disk is no reason to stop serving.
  const output = destination({ sync: false, maxLength: BACKLOG_BYTES }).on('error', () => undefined);
  let batch = '';
  const flush = (): void => {
    if (batch) output.write(batch);
    batch = '';
  };
  // After a crash, the last lines matter most. pino's own listener then writes them out.
  process.prependListener('exit', flush);
  return {
    write(line) {
      if (!batch) setTimeout(flush, BATCH_MS);
      batch += line;
    },
  };
}

async function forPeople(): Promise<DestinationStream> {
  const { prettyFactory } = await import('pino-pretty');
  const format = prettyFactory({
    colorize: process.stdout.hasColors(),
    translateTime: 'SYS:HH:MM:ss',
    hideObject: true,
    messageFormat: (entry) => printable(sentenceOf(entry as Entry)),
  });
  return { write: (line) => process.stdout.write(format(line)) };
}

type Entry = Partial<Answered> & { msg?: string; file?: string; line?: number };

function sentenceOf({ method, path, status, ms, cache, msg = '', file, line }: Entry): string {
  if (status) return `${method} ${path} ${status} ${ms} ms, cache ${cache}`;
  return file ? `${file}:${line} ${msg}` : msg;
}
