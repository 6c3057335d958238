import { LIMITS } from '../limits.ts';
import {
  between,
  flag,
  FRACTION,
  grouped,
  MAX_COUNT,
  NOT_NEGATIVE,
  OPTIONAL,
  RARE,
  real,
  section,
  text,
  whole,
} from './builders.ts';
import type { LeafSchema, Notes, Standing } from './builders.ts';
import { EVENTS } from './events.ts';

const matrixName = (title: string, usual: string, contents: string): LeafSchema =>
  text(title, usual, `The name, without its ending, of the file in Matrices that ${contents}.`, RARE);

export const SIMULATION = section('Simulation', {
  ...grouped('Run', {
    runDays: whole(
      'Days',
      'days',
      between(1, LIMITS.days),
      200,
      'A run ends on this day, or earlier if every animal has died and no introduction is to come.',
    ),
    seed: whole(
      'Seed',
      '',
      between(0, Number.MAX_SAFE_INTEGER),
      undefined,
      'The same parameters and seed give the same results. Without a seed, each run draws its own seed and records it.',
      OPTIONAL,
    ),
    maxPopulation: whole(
      'Population limit',
      'animals',
      between(1, Number.MAX_SAFE_INTEGER),
      undefined,
      'Past this many animals and eggs the run stops, and can be resumed. Without a number, the limit is what fits in memory.',
      OPTIONAL,
    ),
  }),
  ...grouped('Outputs', {
    outputDirectory: text(
      'Output folder',
      'outputs/run',
      'A folder inside the project. A run never overwrites another: later runs get a number after the name.',
    ),
    saveIntermidiateVolumes: flag(
      'Save 3D snapshots',
      false,
      'Writes moisture, each fungus and each species cell by cell, for Fiji or ParaView. The maps in the app do not need them.',
      { 'x-aliases': ['saveIntermediateVolumes'] },
    ),
    saveIntermidiateVolumesPeriodicity: whole(
      'Days between snapshots',
      'days',
      between(0, MAX_COUNT),
      100,
      'Applies only where snapshots are saved.',
      { 'x-aliases': ['saveIntermediateVolumesPeriodicity'] },
    ),
    animalsEachDayPeriodicity: whole(
      'Days between lists of all animals',
      'days',
      between(0, MAX_COUNT),
      1,
      'Each list has a row for every animal, so these are the largest files of a run. With 0, none is written.',
      OPTIONAL,
    ),
    saveConstitutiveTraits: flag(
      'Save the traits of every egg',
      true,
      'Writes the inherited traits and the parents of every founder and egg.',
      OPTIONAL,
    ),
  }),
  ...grouped('File names', {
    encountersMatrixFilename: matrixName('Founder encounters file', 'encountersMatrix', 'says which founder met which'),
    predationsMatrixFilename: matrixName('Founder predation file', 'predationsMatrix', 'says which founder ate which'),
    nodesMatrixFilename: matrixName('Founder list file', 'nodesMatrix', 'lists the founders'),
    predationEventsOnOtherSpeciesFilename: matrixName(
      'Kills by species file',
      'predationOnSpecies',
      'counts kills by prey and predator species',
    ),
  }),
  events: EVENTS,
});

const from = (standing: Standing): Notes => ({ ...OPTIONAL, 'x-standing': standing });

export const MODEL = section(
  'Model constants',
  {
    ...grouped('Appetite', {
      voracityCoefficient: real(
        'Appetite of a 1 mg animal',
        'mg a day',
        NOT_NEGATIVE,
        0.1,
        'What a hungry animal eats at 15 °C, without stress from predators.',
        from('later source'),
      ),
      satiationMargin: real(
        'Satiation margin',
        '× cost of a molt',
        NOT_NEGATIVE,
        1.5,
        'The reserve at which appetite is lowest. Near 1, grazers stop eating just before they can molt, and rarely breed.',
        from('assumed'),
      ),
      maxDigestDays: whole(
        'Longest digestion',
        'days',
        between(0, 250),
        3,
        'The longest rest after a meal larger than the appetite.',
        from('assumed'),
      ),
    }),
    ...grouped('Stress', {
      fearFloor: real(
        'Activity at full stress',
        '',
        FRACTION,
        0.1,
        'The share of appetite and search area left on the day after full stress from predators.',
        from('assumed'),
      ),
      stressMetabolism: real(
        'Extra metabolism at full stress',
        '',
        NOT_NEGATIVE,
        0.407,
        'With 0.4, a fully stressed animal burns 40% more.',
        from('later source'),
      ),
      stressAssimilationLoss: real(
        'Assimilation lost at full stress',
        '',
        FRACTION,
        0.4,
        'With 0.4, a fully stressed animal gains 40% less from a meal.',
        from('assumed'),
      ),
    }),
    ...grouped('Movement', {
      fieldMetabolism: real(
        'Cost of moving',
        '× resting metabolism',
        NOT_NEGATIVE,
        3,
        'The metabolism of an animal that takes the longest walk.',
        from('later source'),
      ),
      maxSteps: whole(
        'Longest walk',
        'cells a day',
        between(1, 250),
        20,
        'The most cells that any animal visits in a day.',
        from('assumed'),
      ),
      mateRadius: whole(
        'Farthest mate',
        'cells',
        between(0, MAX_COUNT),
        10,
        'Two adults can pair if they are no farther apart than this along any axis.',
        from('assumed'),
      ),
    }),
    ...grouped('Hunting', {
      encounterSlope: real(
        'Encounter slope',
        '',
        NOT_NEGATIVE,
        0.1,
        'How strongly the masses and appetites of hunter and prey change the chance that they meet.',
        from('derived'),
      ),
      predationSlope: real(
        'Kill slope',
        '',
        NOT_NEGATIVE,
        0.1,
        'How strongly an advantage in mass and speed changes the chance of a kill.',
        from('derived'),
      ),
      maxPreyMassRatio: real(
        'Largest prey',
        '× hunter mass',
        NOT_NEGATIVE,
        2,
        'A hunter ignores prey of this mass or more.',
        from('assumed'),
      ),
      maxInspections: whole(
        'Animals checked per step',
        'animals',
        between(0, MAX_COUNT),
        200,
        'In a crowded cell, a hunter considers no more animals than this.',
        from('assumed'),
      ),
    }),
  },
  OPTIONAL,
);
