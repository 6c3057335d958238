// A checkpoint of format 1 has no names, only its arrays one after another. This is their order, for good.
import type { World } from './world.ts';

const named = (prefix: string, names: string): string[] => names.split(/\s+/).map((name) => `${prefix}.${name}`);
const numbered = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, i) => `${prefix}.${i}`);

export function format1Names({ broods, fungi, founderLog }: World): string[] {
  return [
    ...named(
      'animals',
      `species state instar heading digestionDays batches encounters cell body tank hatchDay instarAfterDay
      daysInLastInstar firstBatchDay fecundity lifetimeEncounters brood place energyTank growth pheno eggBody assimilation
      voracityExponent speedExponent searchExponent metabolicExponent voracityQ10 speedQ10 searchQ10 activationEnergy
      moltTank voracityFactor speedFactor searchFactor metabolicFactor`,
    ),
    ...named('broods', 'day members nextFree page offset'),
    ...named('parents', 'id generation firstEggId'),
    'broods.firstFree',
    ...numbered('genomes', broods.pages.length),
    ...numbered('fungi', fungi.length),
    ...named('moments', 'sum sumOfSquares highestPopulation'),
    ...named('census', 'populations fungi'),
    ...(founderLog ? ['founderEvents'] : []),
  ];
}
