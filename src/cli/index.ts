// The `weaver` command. Each command's code is imported only when it is asked for, to keep start-up short.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { EXIT_BAD_INPUT, wholeNumber } from './options.ts';

// Under bin/packaged-node.js, the death of the launcher is a request to stop.
if (process.env.WEAVER_LAUNCHED) {
  delete process.env.WEAVER_LAUNCHED;
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
}

const program = new Command('weaver')
  .description('Evolve a soil food web one animal at a time.')
  .version(version)
  .showHelpAfterError('Add --help to see what is accepted.')
  .exitOverride();

program
  .command('check')
  .description('list the errors and warnings in a run_params')
  .argument('<project-or-file>')
  .action(async (path) => (await import('./check.ts')).check(path));

program
  .command('serve')
  .description('open the app in a browser on this computer')
  .argument('[project]')
  .option('--port <n>', 'the port to listen on; 0 is any free one', wholeNumber(0, 65535), 0)
  .option('--no-open', 'print the address without opening a browser')
  .action(async (project, options) => (await import('./serve.ts')).serve(project, options));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
