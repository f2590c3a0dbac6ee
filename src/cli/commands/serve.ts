import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, InvalidArgumentError } from 'commander';
import { RunError } from '../../common/errors.ts';
import { serveFolder } from '../../node/server.ts';

const USUAL_PORT = 8130;
const HIGHEST_PORT = 65535;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}

/** The build puts the page beside the command line. */
export function pageFolder(): string {
  const folder = join(dirname(fileURLToPath(import.meta.url)), 'page');
  if (!existsSync(join(folder, 'index.html')))
    throw new RunError('the page is not built; run "npm run build"');
  return folder;
}

async function serve({ port }: { port: number }): Promise<void> {
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const server = await serveFolder(pageFolder(), { port });
  console.log(server.url);
  console.error('Open this address in a browser. Ctrl-C stops the server.');
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the workbench to a browser on this machine')
    .option('--port <n>', 'the port; 0 takes any free one', portNumber, USUAL_PORT)
    .action(serve);
}
