// The parameters that the design form offers as factors.
import { connectanceRange, namesOf } from '../../../params/edits/index.ts';
import {
  type Field,
  FUNGUS_FIELDS,
  MODEL_FIELDS,
  PATCH_TYPES,
  type PatchDocument,
  patchFields,
  type PatchLayer,
  type RunParams,
  SIMULATION_FIELDS,
  SOIL_FIELDS,
  SPECIES_FIELDS,
  textAt,
} from '../../../params/index.ts';
import { formatNumber } from '../../shared/format.ts';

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
  /** The first stands for all. */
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
      group: heading === 'Species' ? `Species: ${group.toLowerCase()}` : heading,
      unit,
      help,
      whole: kind === 'integer',
      owners: members.length > 1 && key !== 'ecosystemSize' ? [everyone, ...owners] : [everyone],
    };
  });
}

const anyPatchFields = (layer: PatchLayer): Field[] => [
  ...new Map(PATCH_TYPES.flatMap((type) => patchFields(layer, type)).map((field) => [field.key, field])).values(),
];

function builtInChoices(document: RunParams): ParameterChoice[] {
  const range = connectanceRange(document);
  const allowed = range ? ` Here it can be from ${formatNumber(range.min)} to ${formatNumber(range.max)}.` : '';
  const common = { group: 'Web and islands', whole: false, owners: [{ selector: '*', label: '', current: [] }] };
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
  const named = (kingdom: 'animals' | 'fungi', sectionsOf: (index: number) => unknown[]): Member[] =>
    namesOf(document, kingdom).map((name, index) => ({ selector: name, label: name, sections: sectionsOf(index) }));
  const numbered = (patches: PatchDocument[]): Member[] =>
    patches.map((patch, index) => ({ selector: String(index), label: `patch ${index + 1}`, sections: [patch] }));
  return [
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
      FUNGUS_FIELDS,
      'world.life.fungi[*].',
      'Fungi',
      named('fungi', (index) => [life.fungi[index]]),
      'all fungi',
    ),
    ...choicesOf(
      anyPatchFields('fungus'),
      'world.life.fungi[*].patches[*].',
      'Fungus patches',
      named('fungi', (index) => life.fungi[index].patches),
      'all fungi',
    ),
    ...choicesOf(
      SPECIES_FIELDS,
      'world.life.animals[*].',
      'Species',
      named('animals', (index) => [life.animals[index]]),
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
