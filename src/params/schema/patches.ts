import { LIMITS } from '../limits.ts';
import type { Patch } from '../study.ts';
import { ANY, between, choice, flag, NOT_NEGATIVE, POSITIVE, real, variant, whole } from './builders.ts';
import type { Choice, LeafSchema, SectionSchema } from './builders.ts';

export type PatchType = Patch['type'];

/** What a list of patches paints. */
export type PatchLayer = 'moisture' | 'fungus' | 'food' | 'obstacle' | 'warmth';

const SHAPES: (Choice & { value: PatchType })[] = [
  { value: 'sphere', label: 'Sphere', aliases: ['spherical'] },
  { value: 'box', label: 'Box' },
  { value: 'gaussian', label: 'Gaussian', aliases: ['gasussian'] },
  { value: 'randomGaussian', label: 'Random Gaussians', aliases: ['radomGaussian'] },
  { value: 'homogeneous', label: 'Everywhere' },
];

export type Shapes = Partial<Record<PatchType, SectionSchema>>;

export const PATCH_TYPES: PatchType[] = SHAPES.map(({ value }) => value);

export const PATCH_TYPE: LeafSchema = choice(
  'Shape',
  SHAPES,
  'A uniform ball or box, a ball that fades from its centre, several such balls placed at random, or the whole world. Where patches overlap, the largest value wins.',
);

const BALL = {
  radius: real('Radius', 'cells', NOT_NEGATIVE, 5, 'The patch covers each cell within this distance of its centre.'),
  xPos: real('Centre x', 'cells', ANY, 15, 'Position along the width. The first cell is 0.'),
  yPos: real('Centre y', 'cells', ANY, 15, 'Position along the length. The first cell is 0.'),
  zPos: real('Centre z', 'cells', ANY, 5, 'Position along the depth. The first cell is 0.'),
};

const BOX = {
  xPos: real('From x', 'cells', ANY, 0, 'Where the box begins along the width. The first cell is 0.'),
  yPos: real('From y', 'cells', ANY, 0, 'Where the box begins along the length.'),
  zPos: real('From z', 'cells', ANY, 0, 'Where the box begins along the depth.'),
  width: real('Width', 'cells', NOT_NEGATIVE, 10, 'How far it reaches along x.'),
  length: real('Length', 'cells', NOT_NEGATIVE, 10, 'How far it reaches along y.'),
  depth: real('Depth', 'cells', NOT_NEGATIVE, 2, 'How far it reaches along z.'),
};

/** The shapes of one layer, from what each has besides its `type`. */
function shapes(
  title: string,
  key: LeafSchema,
  byType: Partial<Record<PatchType, Record<string, LeafSchema>>>,
): Shapes {
  const choices = SHAPES.filter(({ value }) => value in byType);
  const ownKey = { ...key, 'x-choices': choices };
  return Object.fromEntries(
    choices.map(({ value }) => [
      value,
      variant(title, ownKey, value, byType[value] ?? {}, value === 'box' ? { 'x-since': 2 } : {}),
    ]),
  );
}

function patchSchemas(noun: string, unit: string, usual: number, meaning: string): Shapes {
  const amount = (title: string, help: string): LeafSchema => real(title, unit, NOT_NEGATIVE, usual, help);
  const value = amount(noun[0].toUpperCase() + noun.slice(1), `${meaning}, the same throughout the patch.`);
  return shapes('Patch', PATCH_TYPE, {
    sphere: { ...BALL, value },
    box: { ...BOX, value },
    gaussian: {
      ...BALL,
      amplitude: amount(`Peak ${noun}`, `${meaning}, at the centre of the patch.`),
      sigma: real('Spread', 'cells', POSITIVE, 3, 'The distance at which the value has fallen to 61% of its peak.'),
    },
    randomGaussian: {
      numberOfPatches: whole(
        'Number of patches',
        '',
        between(0, LIMITS.randomPatches),
        10,
        'The seed of the run decides where the patches lie.',
      ),
      useRandomSigma: flag(
        'Vary the spread',
        true,
        'Each patch draws its spread between 1 and the largest. Otherwise all have the largest.',
      ),
      useRandomAmplitude: flag(
        'Vary the peak',
        true,
        'Each patch draws its peak between 0 and the highest. Otherwise all have the highest.',
      ),
      maxSigma: real(
        'Largest spread',
        'cells',
        POSITIVE,
        10,
        'The greatest distance at which a patch has fallen to 61% of its peak.',
      ),
      maxAmplitude: amount(`Highest peak ${noun}`, `${meaning}, at the centre of the strongest possible patch.`),
      patchesRadius: real(
        'Largest radius',
        'cells',
        { minimum: 1 },
        8,
        'Each patch draws its radius between 1 and this.',
      ),
    },
    homogeneous: { value },
  });
}

const DEGREES = real(
  'Warmer by',
  '°C',
  ANY,
  4,
  'Added to the temperature of the cells in the patch. Below 0, it cools them.',
);

export const PATCH_SCHEMAS: Record<PatchLayer, Shapes> = {
  moisture: patchSchemas('humidity', '%', 87.5, 'Relative humidity of the soil'),
  fungus: patchSchemas('fill', 'of capacity', 1, 'How full of this fungus a moist cell starts (1 or more is full)'),
  food: patchSchemas('presence', '', 1, 'Any value above 0 puts the food in a moist cell'),
  obstacle: shapes(
    'Obstacle',
    { ...PATCH_TYPE, description: 'A ball or a box of cells that no animal can enter.' },
    { sphere: BALL, box: BOX },
  ),
  warmth: shapes(
    'Warm patch',
    { ...PATCH_TYPE, description: 'A ball, a box or the whole world. Where warm patches overlap, they add up.' },
    { sphere: { ...BALL, value: DEGREES }, box: { ...BOX, value: DEGREES }, homogeneous: { value: DEGREES } },
  ),
};

/** The shapes that a layer's patches can have. */
export const patchTypesOf = (layer: PatchLayer): PatchType[] => Object.keys(PATCH_SCHEMAS[layer]) as PatchType[];
