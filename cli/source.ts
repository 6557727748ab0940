import type { Command } from 'commander';
import type { Source } from '../server/sources/source.js';

export type SourceFlags = object;

/** Adds the flags that say where a site comes from. */
export function addSourceFlags(command: Command): Command {
  return command;
}

export async function sourceOf(dir: string, flags: SourceFlags): Promise<Source> {
  void flags;
  const { folderSource } = await import('../server/sources/folder.js');
  return folderSource(dir);
}
