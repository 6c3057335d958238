// A draft methods paragraph, and an appendix in the order of the ODD protocol.
import { STARTING_SHARE } from '../engine/model/fungi.ts';
import { asRun, type Simulated } from './as-run.ts';
import { type Block, heading, listed, paragraph } from './blocks.ts';
import { eventsInWords, eventTable } from './events-in-words.ts';
import { parameterTables } from './parameter-tables.ts';
import { ruleTable } from './rule-table.ts';
import { BY_TREATMENT } from './sentences.ts';
import { founderTable, lifeCardTable } from './species-tables.ts';
import { weatherInWords } from './weather-in-words.ts';
import { communityInWords, heritabilityInWords, inheritanceInWords, soilInWords } from './world-in-words.ts';

/** What was run: one run, an experiment or a fit. */
export interface MethodsSubject {
  name: string;
  /** One for a run, and for an experiment one for each different study that has a finished run. */
  simulated: Simulated[];
  appVersions: string[];
  modelVersions: number[];
  /** For the paragraph, and what the appendix adds to it. */
  design: string;
  designDetails: Block[];
  /** The studies also differ in the parameter sets of a fit. */
  hasFittedValues?: boolean;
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
  'Lenormand et al. 2013':
    'Lenormand, M., Jabot, F. and Deffuant, G. (2013). Adaptive approximate Bayesian computation for complex models. Computational Statistics 28, 2777–2796.',
  'Morris 1991':
    'Morris, M. D. (1991). Factorial sampling plans for preliminary computational experiments. Technometrics 33, 161–174.',
  'Moya-Laraño et al. 2014': WEAVER,
};

export function referencesIn(blocks: Block[]): string[] {
  const text = JSON.stringify(blocks);
  return Object.entries(REFERENCES).flatMap(([cited, reference]) => (text.includes(cited) ? reference : []));
}

const alsoByParameterSet = (block: Block): Block =>
  typeof block === 'string' ? block.replaceAll(BY_TREATMENT, `${BY_TREATMENT} or fitted parameter set`) : block;

export function composeMethods(subject: MethodsSubject): Block[] {
  const runs = subject.simulated.map(asRun);
  const studies = runs.map(({ study }) => study);
  const software = `Weaver Desktop ${listed(subject.appVersions)} (model version ${listed(subject.modelVersions.map(String))})`;
  const [soil, weather] = [soilInWords(studies), weatherInWords(studies)];

  const blocks: Block[] = [
    heading(1, `Methods: ${subject.name}`),
    paragraph(
      `We simulated a soil food web with ${software}, an independent reconstruction of the individual-based model Weaver (Moya-Laraño et al. 2014). It was made from that program’s manual, with assumptions where the manual is silent, so its numbers differ from the original’s.`,
      'In the model, individual animals move, feed, grow and breed, in steps of one day.',
      subject.design,
      communityInWords(studies),
      inheritanceInWords(studies),
      heritabilityInWords(studies),
      soil,
      weather,
      eventsInWords(studies),
      'The appendix follows the ODD protocol (Grimm et al. 2020), and gives every parameter that was used.',
    ),
    heading(1, 'Appendix: the model'),
    heading(2, '1. Purpose and patterns'),
    'The model asks how a soil food web persists and changes when its species can evolve as fast as their numbers change.',
    heading(2, '2. Entities, state variables and scales'),
    paragraph(
      soil,
      'A cell has a moisture, a temperature and a mass of each fungus or food. An animal has a species, a genome, traits, a cell, an instar, a body mass and an energy reserve. A step is one day, and masses are in mg.',
    ),
    ...lifeCardTable(studies),
    heading(2, '3. Process overview and scheduling'),
    'Each day has these steps, in this order. The weather is set. Fungi grow, and fungi and foods are renewed. Any feeding, removals and introductions take place. Eggs hatch and animals wake. Cells are rated for food and danger. Animals move, hunt and graze in rounds, taking turns at random. They assimilate their meals, pay for the day’s metabolism, and may die or molt. Adults breed. A census is taken.',
    heading(2, '4. Design concepts'),
    'Population sizes, the strength of each link and the change in traits emerge from what individuals do; diets say only which links are possible. Animals sense their own reserve, and the food and predators that neighbouring cells held at dawn. They do not learn, and fitness is not computed. Genomes, placement, movement, encounters, kills, deaths and mating are random, and one seed decides them all, on any number of threads.',
    heading(2, '5. Initialization'),
    ...(studies.some(({ fungi }) => fungi.length > 0)
      ? [
          `In a moist cell, a fungus starts at ${100 * STARTING_SHARE}% of the cell’s capacity times the value of its patch there, where a value above 1 counts as 1. If several fungi would together exceed ${100 * STARTING_SHARE}%, they are reduced in proportion.`,
        ]
      : []),
    ...founderTable(studies),
    heading(2, '6. Input data'),
    weather,
    ...eventTable(studies),
    heading(2, '7. Submodels'),
    `The formulas are in “The model”, in the manual of ${software}.`,
    ruleTable(studies),
    heading(2, 'Design and seeds'),
    subject.design,
    ...subject.designDetails,
    heading(2, 'Parameters'),
    'These are the values in use. “Assumed” marks a value or a rule that is the reconstruction’s own, and not Weaver’s.',
    ...parameterTables(runs).flatMap(({ title, ...table }) => [heading(3, title), table]),
  ];
  return [
    ...(subject.hasFittedValues ? blocks.map(alsoByParameterSet) : blocks),
    heading(2, 'References'),
    ...referencesIn(blocks),
    `The Weaver Desktop contributors. ${software} [software].`,
  ];
}
