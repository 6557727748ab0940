import { watch } from 'chokidar';
import { relative, sep } from 'node:path';
import { holdsSite } from './folder.js';
import { isPassedOver } from './source.js';

/** chokidar drops a second change of a file within 50 ms of the first, so each event is repeated after that. */
const REPEAT_AFTER_MS = 80;

export async function watchFolder(folder: string, onChange: () => void): Promise<() => Promise<void>> {
  const isSite = holdsSite(folder);
  const watcher = watch(folder, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    // A link that may be published leads to a file inside the folder, which is watched in its own place.
    followSymlinks: false,
    ignored: (path) => {
      const inner = relative(folder, path).replaceAll(sep, '/');
      return inner !== '' && isPassedOver(inner, isSite);
    },
  });
  let repeat: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    onChange();
    clearTimeout(repeat);
    repeat = setTimeout(onChange, REPEAT_AFTER_MS);
  });
  // What the watcher cannot read, the next listing reports against its path.
  watcher.on('error', onChange);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return async () => {
    await watcher.close();
    clearTimeout(repeat);
  };
}
