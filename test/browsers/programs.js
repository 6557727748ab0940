import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';

/** The first of these commands that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Starts a program in a process group of its own. `stop` ends it and all that it started. */
export function startGroup(program, args, options) {
  const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
  const exited = once(child, 'exit');
  const end = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGTERM');
  process.once('exit', end);
  return { child, stop: () => (end(), exited) };
}

/** A port that hangs up on everyone. As a browser's proxy, it keeps that browser from anything but loopback. */
export async function deadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) };
}
