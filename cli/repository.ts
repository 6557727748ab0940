import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

function real(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** The top folder of the Git repository that holds a folder, if one does. */
export function repositoryOf(folder: string): string | undefined {
  const here = real(folder);
  if (existsSync(join(here, '.git'))) return here;
  return dirname(here) === here ? undefined : repositoryOf(dirname(here));
}

/** As Git and GitHub write it, with forward slashes. Empty for `root` itself. */
export function pathFrom(root: string, folder: string): string {
  return relative(real(root), real(folder)).replaceAll(sep, '/');
}
