// The `weaver` command. Each command's code is imported only when it is asked for, to keep start-up short.
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { LIMITS } from '../params/limits.ts';
import { TEMPERATURE_UNITS } from '../tables/dated/units.ts';
import { withCountsOptions } from './counts-options.ts';
import { celsius, EXIT_BAD_INPUT, wholeNumber } from './options.ts';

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

const days = wholeNumber(1, LIMITS.days);

/** The flags that `run` and `resume` share. */
const simulating = (command: Command): Command =>
  command
    .option('--threads <n>', 'default: what suits the machine and the population', wholeNumber(1, 256))
    .option('--json', 'print the summary as JSON')
    .option('--timings', 'also print the seconds spent in each phase, and the peak memory');

simulating(program.command('run'))
  .description('run a study')
  .argument('[project-or-file]', 'a project folder or a run_params', '.')
  .option('--seed <n>', 'default: that of run_params, or else drawn', wholeNumber(0, Number.MAX_SAFE_INTEGER))
  .option('--days <n>', 'default: runDays', days)
  .option('--out <folder>', "the run's folder; default: outputDirectory")
  .addOption(
    new Option('--outputs <level>', 'summary leaves out per-animal files, founder matrices and snapshots')
      .choices(['summary', 'all'])
      .default('all'),
  )
  .action(async (path, flags) => (await import('./run.ts')).run(path, flags));

simulating(program.command('resume'))
  .description('continue a run that was paused or interrupted, or extend a finished one')
  .argument('<run-folder>')
  .option('--days <n>', "the day to end on, counted from the run's start", days)
  .option('--max-population <n>', 'a new population limit', wholeNumber(1, Number.MAX_SAFE_INTEGER))
  .action(async (path, flags) => (await import('./run.ts')).resume(path, flags));

simulating(program.command('branch'))
  .description('continue a run as a new run, with further events after its last day')
  .argument('<run-folder>')
  .requiredOption('--events <file>', 'a JSON list of events')
  .requiredOption('--out <folder>', "the new run's folder")
  .option('--days <n>', "the day to end on; default: the run's own, or if it is done, as many days again", days)
  .action(async (path, flags) => (await import('./branch.ts')).branch(path, flags));

program
  .command('check')
  .description('list the errors and warnings in a run_params')
  .argument('<project-or-file>')
  .action(async (path) => (await import('./check.ts')).check(path));

program
  .command('describe')
  .description("print each species' life card: its sizes, days to first eggs, eggs in a life, lifespan and r")
  .argument('<project-run-or-file>')
  .option('--day <n>', "for a run's folder: use each species' mean traits on this day", wholeNumber(0, LIMITS.days))
  .option('--celsius <degrees>', "default: the soil's temperature, or the run's mean", celsius)
  .option('--json', 'print JSON')
  .action(async (path, flags) => (await import('./describe.ts')).describe(path, flags));

program
  .command('climate')
  .description("print the daily mean temperatures in a logger's file, or in any table of dates and values")
  .argument('<file>')
  .option('--sheet <name>', 'the sheet of a workbook that has several')
  .option('--column <n>', 'counted from 1; without it, the columns are listed', wholeNumber(1, LIMITS.loggerColumns))
  .addOption(new Option('--unit <unit>', "default: the one that the file's headings give").choices(TEMPERATURE_UNITS))
  .addOption(
    new Option('--date-order <order>', 'default: the one with the smallest steps').choices(['ymd', 'dmy', 'mdy']),
  )
  .option('--json', 'print JSON')
  .action(async (path, flags) => (await import('./climate.ts')).climate(path, flags));

withCountsOptions(program.command('counts'))
  .description('print a table of counts in the tidy form')
  .argument('<file>')
  .action(async (path, flags) => (await import('./counts.ts')).counts(path, flags));

program
  .command('experiment')
  .description('do the unfinished runs of an experiment, and write its summary.csv')
  .argument('<experiment-folder>')
  .option('--jobs <n>', 'how many runs go at once; default: one for each core', wholeNumber(1, 1024))
  .option('--check', 'only list its errors and warnings, and try a database in its folder')
  .option('--only <run>', "one run's number, or several with commas", (text) =>
    text.split(',').map(wholeNumber(1, 1e9)),
  )
  .action(async (path, flags) => (await import('./experiment.ts')).experiment(path, flags));

program
  .command('fit')
  .description('run what is not done of a fit to counts, and write its trials, parameters and predictions')
  .argument('<fit-folder>')
  .option('--jobs <n>', 'how many trials go at once; default: one for each core', wholeNumber(1, 1024))
  .option('--generations <n>', 'a new total, which is saved in fit.json', wholeNumber(1, 1000))
  .option('--check', 'only list its errors and warnings')
  .action(async (path, flags) => (await import('./fit.ts')).fit(path, flags));

program
  .command('serve')
  .description('open the app in a browser on this computer')
  .argument('[project]', 'a project’s folder, or a shared zip')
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
