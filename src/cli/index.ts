// The `weaver` command. Each command's code is imported only when it is asked for, to keep start-up short.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { EXIT_BAD_INPUT } from './options.ts';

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
