import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SAMPLE_MS = 100;
const LONGEST_MS = 900_000;

/** Runs a command to its end. Memory is the sum of the peaks of the processes that were alive together (Linux only). */
export async function measure({ command: [program, ...args], cwd, env }) {
  const started = performance.now();
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, timeout: LONGEST_MS });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  let megabytes = 0;
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, peakOfTree(child.pid))), SAMPLE_MS);
  const [status] = await once(child, 'close').finally(() => clearInterval(sampler));
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed:\n${(output.stdout + output.stderr).slice(-3000)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes, stdout: output.stdout };
}

function peakOfTree(pid) {
  try {
    const own = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024e-6;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + peakOfTree(child), own);
  } catch {
    return 0;
  }
}

/** The size of a built site, and of its pages on average. */
export function weigh(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const bytes = (entries) => entries.reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
  const pages = files.filter(({ name }) => name.endsWith('.html'));
  return { outputMegabytes: bytes(files) / 1e6, pageKilobytes: bytes(pages) / pages.length / 1e3, pages: pages.length };
}

/** Runs some work several times, and gives the run in the middle by `key`. */
export async function median(runs, key, work) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await work(run));
  return results.sort((a, b) => a[key] - b[key])[Math.floor(runs / 2)];
}
