import type { ServerResponse } from 'node:http';
import type { RenderContext } from '../routes/route.js';

export interface Timings {
  start: number;
  /** Milliseconds by stage. Made when the first stage runs, which on a cache hit is never. */
  stages: Map<string, number> | undefined;
  cache: 'hit' | 'miss';
}

/** Adds up the time of each stage, however often it runs, and waits for work that is asynchronous. */
export function timer(timings: Timings): RenderContext['time'] {
  return (stage, work) => {
    const start = performance.now();
    const stop = (): void => {
      const stages = (timings.stages ??= new Map<string, number>());
      stages.set(stage, (stages.get(stage) ?? 0) + performance.now() - start);
    };
    let result;
    try {
      return (result = work());
    } finally {
      if (result instanceof Promise) result.then(stop, stop);
      else stop();
    }
  };
}

/** The value of the Server-Timing header. client/scripts/timing.ts reads it. */
export function serverTiming({ start, stages, cache }: Timings): string {
  let header = '';
  if (stages) for (const [stage, ms] of stages) header += `${stage.replace(/[^\w-]/g, '-')};dur=${ms.toFixed(2)}, `;
  return `${header}cache;desc=${cache}, total;dur=${(performance.now() - start).toFixed(2)}`;
}

/** Sets the header at the last moment, whoever answers. */
export function stampWhenSent(response: ServerResponse, timings: Timings): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (...args: unknown[]) => {
    response.setHeader('Server-Timing', serverTiming(timings));
    return writeHead(...args);
  };
}
