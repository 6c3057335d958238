import { LIMITS } from '../limits.ts';
import type { Patch } from '../study.ts';
import { ANY, between, choice, flag, NOT_NEGATIVE, POSITIVE, real, section, whole } from './builders.ts';
import type { Choice, LeafSchema, SectionSchema } from './builders.ts';

export type PatchType = Patch['type'];

/** What a list of patches paints. */
export type PatchLayer = 'moisture' | 'fungus';

const SHAPES: (Choice & { value: PatchType })[] = [
  { value: 'sphere', label: 'Sphere', aliases: ['spherical'] },
  { value: 'gaussian', label: 'Gaussian', aliases: ['gasussian'] },
  { value: 'randomGaussian', label: 'Random Gaussians', aliases: ['radomGaussian'] },
  { value: 'homogeneous', label: 'Everywhere' },
];

export const PATCH_TYPES: PatchType[] = SHAPES.map(({ value }) => value);

export const PATCH_TYPE: LeafSchema = choice(
  'Shape',
  SHAPES,
  'A uniform ball, a ball that fades from its centre, several such balls placed at random, or the whole world. Where patches overlap, the largest value wins.',
);

const BALL = {
  radius: real('Radius', 'cells', NOT_NEGATIVE, 5, 'The patch covers each cell within this distance of its centre.'),
  xPos: real('Centre x', 'cells', ANY, 15, 'Position along the width. The first cell is 0.'),
  yPos: real('Centre y', 'cells', ANY, 15, 'Position along the length. The first cell is 0.'),
  zPos: real('Centre z', 'cells', ANY, 5, 'Position along the depth. The first cell is 0.'),
};

function patchSchemas(noun: string, unit: string, usual: number, meaning: string): Record<PatchType, SectionSchema> {
  const amount = (title: string, help: string): LeafSchema => real(title, unit, NOT_NEGATIVE, usual, help);
  const value = amount(noun[0].toUpperCase() + noun.slice(1), `${meaning}, the same throughout the patch.`);
  const shape = (type: PatchType, properties: Record<string, LeafSchema>): SectionSchema =>
    section('Patch', { type: { ...PATCH_TYPE, enum: [type], default: type }, ...properties });
  return {
    sphere: shape('sphere', { ...BALL, value }),
    gaussian: shape('gaussian', {
      ...BALL,
      amplitude: amount(`Peak ${noun}`, `${meaning}, at the centre of the patch.`),
      sigma: real('Spread', 'cells', POSITIVE, 3, 'The distance at which the value has fallen to 61% of its peak.'),
    }),
    randomGaussian: shape('randomGaussian', {
      numberOfPatches: whole(
        'Number of patches',
        '',
        between(0, LIMITS.randomPatches),
        10,
        'The seed of the run decides where they fall.',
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
    }),
    homogeneous: shape('homogeneous', { value }),
  };
}

export const PATCH_SCHEMAS: Record<PatchLayer, Record<PatchType, SectionSchema>> = {
  moisture: patchSchemas('humidity', '%', 87.5, 'Relative humidity of the soil'),
  fungus: patchSchemas('fill', 'of capacity', 1, 'How full of this fungus a moist cell starts (1 or more is full)'),
};
