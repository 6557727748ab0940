import type { Command } from 'commander';
import { SkepError, type Problem } from '../server/problem.js';
import { printProblems } from './terminal.js';

export interface ReportFlags {
  strict?: boolean;
  json?: boolean;
}

export interface Outcome {
  pages: number;
  visited: number;
  problems: Problem[];
  succeeded: boolean;
  summary: string;
}

export function addReportFlags(command: Command): Command {
  return command.option('--strict', 'fail on warnings too').option('--json', 'print the result as one JSON object');
}

/** Runs `build` or `check`, and prints how it went. With --json that is one object, whatever happens. */
export async function report(flags: ReportFlags, work: () => Promise<Outcome>): Promise<void> {
  const { pages, visited, problems, succeeded, summary } = await work().catch((error: unknown): Outcome => {
    if (!(error instanceof SkepError) && !flags.json) throw error;
    const message = error instanceof SkepError ? error.message : String(error);
    return {
      pages: 0,
      visited: 0,
      problems: [{ severity: 'error', file: '', line: 1, message }],
      succeeded: false,
      summary: '',
    };
  });
  if (flags.json) console.log(JSON.stringify({ pages, visited, problems }));
  else {
    printProblems(problems);
    if (summary) console.log(summary);
  }
  process.exitCode = succeeded ? 0 : 1;
}
