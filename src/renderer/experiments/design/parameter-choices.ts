// The parameters that the design form offers as factors.
import { connectanceRange, eventsOf, eventTargetsOf, namesOf } from '../../../params/edits/index.ts';
import {
  checkEventList,
  CLIMATE_FIELDS,
  eventFields,
  TRAIT_KEYS,
  TRAITS,
  type Field,
  FOOD_FIELDS,
  FUNGUS_FIELDS,
  MODEL_FIELDS,
  patchTypesOf,
  type PatchDocument,
  patchFields,
  type PatchLayer,
  type RunParams,
  SIMULATION_FIELDS,
  SOIL_FIELDS,
  SPECIES_FIELDS,
  textAt,
} from '../../../params/index.ts';
import { eventMark } from '../../figures/charts/event-marks.ts';
import { usualCelsiusIn } from '../../../analysis/life/description.ts';
import { figuresIn } from '../../../analysis/life/edits.ts';
import { FIGURE_KEYS, figureLabelAt, FIGURES, HUNTING_FIGURES } from '../../../analysis/life/figures.ts';
import { soundSpecies } from '../../../analysis/life/proposals.ts';
import { cardCelsiusOf } from '../../../analysis/life/typed.ts';
import { figureText } from '../../../analysis/life/wording.ts';
import { formatNumber } from '../../../analysis/format.ts';

export interface Owner {
  /** What goes between the brackets. */
  selector: string;
  label: string;
  /** The parameter's values in the study as it stands. */
  current: string[];
}

export interface ParameterChoice {
  /** As experiment.json writes it, for all owners at once. */
  parameter: string;
  label: string;
  group: string;
  unit: string;
  help: string;
  whole: boolean;
  /** Where its levels are named: each one's key in the file, and its words. */
  levels?: { value: string; label: string }[];
  /** The first stands for all, where all can be meant. */
  owners: Owner[];
}

const isOffered = ({ kind, inert, key, bounds }: Field): boolean =>
  (kind === 'number' || kind === 'integer') && !inert && key !== 'seed' && (bounds.minimum ?? NaN) !== bounds.maximum;

interface Member {
  selector: string;
  label: string;
  sections: unknown[];
}

function choicesOf(
  fields: Field[],
  prefix: string,
  heading: string,
  members: Member[],
  all: string,
): ParameterChoice[] {
  return fields.filter(isOffered).flatMap(({ key, path, label, group, unit, help, kind, optional, default: usual }) => {
    const owners = members
      .map(({ sections, ...owner }) => ({
        ...owner,
        current: sections.flatMap((section) => textAt(section, path) || (optional && usual) || []),
      }))
      .filter(({ current }) => current.length > 0 || optional);
    if (owners.length === 0) return [];
    const everyone = { selector: '*', label: all, current: owners.flatMap(({ current }) => current) };
    return {
      parameter: prefix + path.join('.'),
      label,
      group:
        key === 'warming'
          ? COMMON
          : heading !== 'Species'
            ? heading
            : `Species: ${group === 'Traits' ? 'ends of trait ranges' : group.toLowerCase()}`,
      unit,
      help,
      whole: kind === 'integer',
      owners: members.length > 1 && key !== 'ecosystemSize' ? [everyone, ...owners] : [everyone],
    };
  });
}

const anyPatchFields = (layer: PatchLayer): Field[] => [
  ...new Map(
    patchTypesOf(layer)
      .flatMap((type) => patchFields(layer, type))
      .map((field) => [field.key, field]),
  ).values(),
];

const ALONE = [{ selector: '*', label: '', current: [] }];
const COMMON = 'What if';

const named = (...labels: string[]): ParameterChoice['levels'] => labels.map((label) => ({ value: label, label }));

function eventChoices(document: RunParams): ParameterChoice[] {
  const [nodes, species] = [eventsOf(document), namesOf(document, 'animals')];
  const { events } = checkEventList(nodes, eventTargetsOf(document));
  const labels = events.map((event) => event && eventMark(event, species).label);
  return events.flatMap((event, index) => {
    if (!event) return [];
    const isRepeat = labels.indexOf(labels[index]) < index;
    const label = isRepeat ? `${labels[index]} (event ${index + 1})` : labels[index]!;
    const owner = [{ selector: '*', label: '', sections: [nodes[index]] }];
    const numbers = choicesOf(eventFields(event.type), `simulation.events[${index}].`, 'Events', owner, '');
    const onOrOff: ParameterChoice = {
      parameter: `simulation.events[${event.name ?? index}].on`,
      label: `${label}: off or on`,
      group: COMMON,
      unit: '',
      help: 'Off removes the event, and any other events of the same name.',
      whole: true,
      levels: named('off', 'on'),
      owners: ALONE,
    };
    return [
      ...(isRepeat && event.name ? [] : [onOrOff]),
      ...numbers.map((one) => ({ ...one, label: `${label}: ${one.label}` })),
    ];
  });
}

function speciesChoices(document: RunParams): ParameterChoice[] {
  const each = namesOf(document, 'animals').map((name) => ({ selector: name, label: name, current: [] }));
  if (each.length === 0) return [];
  const owners = [{ selector: '*', label: 'all species', current: [] }, ...each];
  const choice = (key: string, label: string, help: string, more: Partial<ParameterChoice>): ParameterChoice => ({
    parameter: `world.life.animals[*].${key}`,
    ...{ label, help, group: COMMON, unit: '', whole: true, owners },
    ...more,
  });
  const breeding = SPECIES_FIELDS.find(({ key }) => key === 'reproduction')!;
  return [
    choice(
      'present',
      'A species: present or absent',
      'An absent species has no founders and is never introduced. The others keep their numbers.',
      { levels: named('present', 'absent'), owners: each },
    ),
    choice(
      'genetics.heredity',
      'Evolution: on or off',
      'With evolution off, animals vary as much as ever, but pass nothing on.',
      { levels: named('on', 'off') },
    ),
    choice('reproduction', breeding.label, breeding.help, { levels: breeding.choices }),
    ...TRAIT_KEYS.map((key) =>
      choice(
        `traitScale.${key}`,
        TRAITS[key].label,
        `${TRAITS[key].help} Both ends of its range are multiplied, so 1 leaves it as it is.`,
        { group: 'Species: traits', unit: '× its range', whole: false },
      ),
    ),
  ];
}

function cardChoices(document: RunParams): ParameterChoice[] {
  const [names, usual] = [namesOf(document, 'animals'), usualCelsiusIn(document)];
  const cards = document.world.life.animals.flatMap((node, index) => {
    const celsius = cardCelsiusOf(node, usual);
    return soundSpecies(node) ? { name: names[index], celsius, figures: figuresIn(document, index)(celsius) } : [];
  });
  return FIGURE_KEYS.flatMap((key) => {
    const own = cards.filter(({ figures }) => !HUNTING_FIGURES.includes(key) || figures[key] !== null);
    if (own.length === 0) return [];
    const owners = own.map(({ name, figures }) => ({
      selector: name,
      label: name,
      current: [figureText(key, figures[key])].filter(Boolean),
    }));
    return {
      parameter: `world.life.animals[*].card.${key}`,
      label: figureLabelAt(
        key,
        own.map(({ celsius }) => celsius),
      ),
      group: 'Species: life card',
      unit: FIGURES[key].unit,
      help: 'Each value acts as typing it on the life card would: the parameters are fitted to it, and the other figures stay where they can.',
      whole: FIGURES[key].whole,
      owners,
    };
  });
}

function builtInChoices(document: RunParams): ParameterChoice[] {
  const range = connectanceRange(document);
  const allowed = range ? ` Here it can be from ${formatNumber(range.min)} to ${formatNumber(range.max)}.` : '';
  const common = { group: 'Web and islands', whole: false, owners: ALONE };
  return [
    {
      ...common,
      parameter: 'connectance',
      label: 'Animal connectance',
      unit: '',
      help: `Links among animals, divided by the square of the number of animal species. Each replicate draws a new random web.${allowed}`,
    },
    {
      ...common,
      parameter: 'islandGap',
      label: 'Gap between islands',
      unit: 'cells',
      whole: true,
      help: 'Moves the spheres of moisture, with their fungus, until their edges are this far apart, and resizes the world around them.',
    },
  ];
}

export function parameterChoices(document: RunParams): ParameterChoice[] {
  const { soil, life } = document.world;
  const study = [{ selector: '*', label: '', sections: [document] }];
  const members = (kingdom: 'animals' | 'fungi' | 'foods', sectionsOf: (index: number) => unknown[]): Member[] =>
    namesOf(document, kingdom).map((name, index) => ({ selector: name, label: name, sections: sectionsOf(index) }));
  const numbered = (patches: PatchDocument[]): Member[] =>
    patches.map((patch, index) => ({ selector: String(index), label: `patch ${index + 1}`, sections: [patch] }));
  return [
    ...eventChoices(document),
    ...speciesChoices(document),
    ...cardChoices(document),
    ...choicesOf(CLIMATE_FIELDS, '', 'Weather', study, ''),
    ...builtInChoices(document),
    ...choicesOf(SOIL_FIELDS, '', 'World', study, ''),
    ...choicesOf(
      anyPatchFields('moisture'),
      'world.soil.moisture.patches[*].',
      'Moisture patches',
      numbered(soil.moisture.patches),
      'all patches',
    ),
    ...choicesOf(
      anyPatchFields('warmth'),
      'world.climate.warmPatches[*].',
      'Warm patches',
      numbered(document.world.climate?.warmPatches ?? []),
      'all warm patches',
    ),
    ...choicesOf(
      FUNGUS_FIELDS,
      'world.life.fungi[*].',
      'Fungi',
      members('fungi', (index) => [life.fungi[index]]),
      'all fungi',
    ),
    ...choicesOf(
      anyPatchFields('fungus'),
      'world.life.fungi[*].patches[*].',
      'Fungus patches',
      members('fungi', (index) => life.fungi[index].patches),
      'all fungi',
    ),
    ...choicesOf(
      FOOD_FIELDS,
      'world.life.foods[*].',
      'Foods',
      members('foods', (index) => [life.foods![index]]),
      'all foods',
    ),
    ...choicesOf(
      SPECIES_FIELDS,
      'world.life.animals[*].',
      'Species',
      members('animals', (index) => [life.animals[index]]),
      'all species',
    ),
    ...choicesOf(MODEL_FIELDS, '', 'Model constants', study, ''),
    ...choicesOf(
      SIMULATION_FIELDS.filter(({ group }) => group === 'Run'),
      '',
      'Run',
      study,
      '',
    ),
  ];
}
