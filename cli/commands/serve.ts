import type { Command } from 'commander';
import { reasonOf } from '../../server/problem.js';
import { baseUrlOption, folderArgument, hostOption, portOption, type ListenFlags } from '../flags.js';
import { addSourceFlags, sourceOf, type SourceFlags } from '../source.js';
import { printError, printProblems } from '../terminal.js';

export function serveCommand(program: Command): void {
  addSourceFlags(program.command('serve'))
    .description('run the live server for readers')
    .addArgument(folderArgument())
    .addOption(portOption())
    .addOption(hostOption('0.0.0.0'))
    .addOption(baseUrlOption())
    .action(serve);
}

async function serve(dir: string, flags: ListenFlags & SourceFlags): Promise<void> {
  const [{ openSite }, { createApp }, { listen }] = await Promise.all([
    import('../../server/live-site.js'),
    import('../../server/http/app.js'),
    import('../../server/http/listen.js'),
  ]);
  const site = await openSite(await sourceOf(dir, flags), { mode: 'serve', baseUrl: flags.baseUrl });
  const app = createApp(site, {
    onError: (error, path) => printError(`${path} could not be rendered: ${reasonOf(error)}`),
  });
  const { origin } = await listen(app, flags.host, flags.port);
  printProblems(site.current.problems);
  site.onUpdate(({ problems }) => printProblems(problems));
  console.log(`Skep is at ${origin}${site.current.site.urls.base}`);
  await site.watch();
}
