// A draft methods paragraph, and an appendix in the order of the ODD protocol.
import { describeSpecies, usualCelsius } from '../analysis/life/description.ts';
import { type FigureKey, FIGURES } from '../analysis/life/figures.ts';
import { absenceText, figureText, threeDigits } from '../analysis/life/wording.ts';
import { checkDocument, type RunParams, type Study } from '../params/index.ts';
import { formatCount } from '../analysis/format.ts';
import { type Block, heading, listed, paragraph } from './blocks.ts';
import { parameterTables } from './parameter-tables.ts';
import { rulesInUse } from './rules.ts';
import {
  communityInWords,
  eventInWords,
  eventsInWords,
  foundersOf,
  soilInWords,
  weatherInWords,
} from './world-in-words.ts';

/** What was run: one run, or an experiment. */
export interface Work {
  name: string;
  document: RunParams;
  /** An experiment's treatments, or enough of them to show all that varies. */
  variants: RunParams[];
  appVersions: string[];
  modelVersions: number[];
  /** The last day simulated. Later events never happened. */
  days: number;
  /** For the paragraph, and what the appendix adds to it. */
  design: string;
  designDetails: Block[];
}

const WEAVER =
  'Moya-Laraño, J., Bilbao-Castro, J. R., Barrionuevo, G., Ruiz-Lupión, D., Casado, L. G., Montserrat, M., Melián, C. J. and Magalhães, S. (2014). Eco-evolutionary spatial dynamics: rapid evolution and isolation explain food web persistence. Advances in Ecological Research 50, 75–143. doi:10.1016/B978-0-12-801374-8.00003-7';
/** Each is listed if the text cites it. */
const REFERENCES = {
  'Deutsch et al. 2008':
    'Deutsch, C. A. et al. (2008). Impacts of climate warming on terrestrial ectotherms across latitude. PNAS 105, 6668–6672.',
  'Ehnes et al. 2011':
    'Ehnes, R. B., Rall, B. C. and Brose, U. (2011). Phylogenetic grouping, curvature and metabolic scaling in terrestrial invertebrates. Ecology Letters 14, 993–1000.',
  'Grimm et al. 2020':
    'Grimm, V. et al. (2020). The ODD protocol for describing agent-based and other simulation models: a second update to improve clarity, replication, and structural realism. Journal of Artificial Societies and Social Simulation 23(2), 7.',
  'Morris 1991':
    'Morris, M. D. (1991). Factorial sampling plans for preliminary computational experiments. Technometrics 33, 161–174.',
  'Moya-Laraño et al. 2014': WEAVER,
};

const CARD: FigureKey[] = [
  'hatchlingLength',
  'adultLength',
  'adultMass',
  'instars',
  'daysAsEgg',
  'daysToFirstEggs',
  'eggsInBatch',
  'lifespan',
  'daysUnfed',
];

function studyOf(document: RunParams): Study {
  const { study } = checkDocument(document);
  if (!study) throw new Error('Its run_params has errors, so its methods cannot be written.');
  return study;
}

function lifeCards(study: Study): Block[] {
  if (study.species.length === 0) return [];
  const celsius = usualCelsius(study);
  const rows = study.species.map(({ name, crowding }, index) => {
    const card = describeSpecies(study, index, celsius);
    const figures = CARD.map((key) => figureText(key, card[key]) || absenceText(key, card, crowding));
    return [name, ...figures, card.eggsInLife, card.r === null ? 'none' : threeDigits(card.r)];
  });
  const header = CARD.map(
    (key) => FIGURES[key].label + (FIGURES[key].whole && key !== 'lifespan' ? '' : `, ${FIGURES[key].unit}`),
  );
  return [
    `The life of a well-fed, unhunted female with middling traits, at ${celsius} °C, the mean of the days simulated:`,
    { header: ['Species', ...header, 'Eggs in a life', 'r, a day'], rows },
  ];
}

function founders(study: Study): Block[] {
  if (study.species.length === 0) return [];
  const counts = foundersOf(study);
  const rows = study.species.map(({ name, huntingMode, prey, fungi }, index) => {
    const foods = [
      ...(huntingMode === 'does_not_hunt' ? [] : prey).map((one) => study.species[one]),
      ...fungi.map((one) => study.fungi[one]),
    ];
    return [name, formatCount(counts[index]), foods.map((food) => food.name).join(', ') || 'nothing'];
  });
  return [{ header: ['Species', 'Founders', 'Eats'], rows }];
}

export function composeMethods(work: Work): Block[] {
  const planned = studyOf(work.document);
  const reached = planned.events
    ?.filter(({ day }) => day <= work.days)
    .map((event) => ({ ...event, untilDay: Math.min(event.untilDay, work.days) }));
  const study = { ...planned, events: reached, simulation: { ...planned.simulation, days: work.days } };
  const isExperiment = work.variants.length > 0;
  const rules = rulesInUse(isExperiment ? work.variants.map(studyOf) : [study]);
  const evolving = study.species.filter(({ heredity }) => heredity !== false).length;
  const software = `Weaver Desktop ${listed(work.appVersions)} (model version ${listed(work.modelVersions.map(String))})`;
  const isUnreached = (key: string): boolean =>
    !isExperiment &&
    (key === 'simulation.runDays' ||
      (planned.events?.[Number(/^simulation\.events\[(\d+)\]/.exec(key)?.[1])]?.day ?? 0) > work.days);

  const blocks: Block[] = [
    heading(1, `Methods: ${work.name}`),
    paragraph(
      `We simulated a soil food web with ${software}, an independent reconstruction of the individual-based model Weaver (Moya-Laraño et al. 2014). It was made from that program’s manual, with assumptions where the manual is silent, so its numbers differ from the original’s.`,
      'Animals moved, fed, grew and bred one by one, in steps of a day,',
      evolving === study.species.length
        ? 'and inherited 13 quantitative traits.'
        : evolving > 0
          ? `and ${evolving} of the ${study.species.length} species inherited 13 quantitative traits.`
          : 'and varied in 13 quantitative traits, which they did not inherit.',
      isExperiment && 'The base study, which the treatments changed, was as follows.',
      communityInWords(study),
      soilInWords(study),
      weatherInWords(study, work.days),
      eventsInWords(study),
      work.design,
      'The appendix follows the ODD protocol (Grimm et al. 2020), and gives every parameter.',
    ),
    heading(1, 'Appendix: the model'),
    heading(2, '1. Purpose and patterns'),
    'The model asks how a soil food web persists and changes when its species can evolve as fast as their numbers change.',
    heading(2, '2. Entities, state variables and scales'),
    paragraph(
      soilInWords(study),
      'A cell has a moisture, a temperature and a mass of each fungus. An animal has a species, a genome, traits, a cell, an instar, a body mass and an energy reserve. A step is one day, and masses are in mg.',
    ),
    ...lifeCards(study),
    heading(2, '3. Process overview and scheduling'),
    'Each day, in this order: the weather is set, fungi grow, and any events act; eggs hatch and animals wake; cells are rated for food and danger; animals move, hunt and graze in rounds, taking turns at random; they assimilate, pay for the day, and may die or molt; adults breed; and a census is taken.',
    heading(2, '4. Design concepts'),
    'Population sizes, the strength of each link and the change in traits emerge from what individuals do; diets say only which links are possible. Animals sense their own reserve, and the food and predators in neighbouring cells. They do not learn, and fitness is not computed. Genomes, placement, movement, encounters, kills, deaths and mating are random, and one seed decides them all, on any number of threads.',
    heading(2, '5. Initialization'),
    'Fungi start near capacity in their patches. Founders are spread over instars in proportion to mass to the power −0.75, get random genomes, and are placed at random where the base of their food chain grows.',
    ...founders(study),
    heading(2, '6. Input data'),
    weatherInWords(study, work.days),
    ...(reached?.length
      ? [
          {
            header: ['Event', 'What happened'],
            rows: reached.map((event, index) => [event.name || index + 1, eventInWords(event, study)]),
          },
        ]
      : []),
    heading(2, '7. Submodels'),
    `The formulas are in “The model”, in the manual of ${software}.`,
    {
      header: ['Rule', 'Species', 'What it does'],
      rows: rules.map(({ name, species, text }) => [name, species, text]),
    },
    heading(2, 'Design and seeds'),
    work.design,
    ...work.designDetails,
    heading(2, 'Parameters'),
    'These are the values in use. “Assumed” marks a value or a rule that is the reconstruction’s own, and not Weaver’s.',
    ...parameterTables(work.document, work.variants, isUnreached),
  ];
  const text = JSON.stringify(blocks);
  return [
    ...blocks,
    heading(2, 'References'),
    ...Object.entries(REFERENCES).flatMap(([cited, reference]) => (text.includes(cited) ? reference : [])),
    `The Weaver Desktop contributors. ${software} [software].`,
  ];
}
