// An animal's traits: as they are stored, and as its whole genome gives them.
import { express, genomeWords, sumAlleles } from '../../src/engine/model/genetics.ts';
import { traitColumn } from '../../src/engine/state/animals.ts';
import { environmentOf, rebuildGenome } from '../../src/engine/state/genomes.ts';
import { range } from './worlds.ts';

export const storedTraits = ({ animals, kinds }, slot) =>
  range(kinds[animals.species[slot]].genetics.traits).map((trait) => traitColumn(animals, trait)[slot]);

export function expressedTraits(world, slot) {
  const { species, brood, place } = world.animals;
  const { genetics } = world.kinds[species[slot]];
  const count = genetics.traits;
  const [genes, sums, traits] = [
    new Int32Array(genomeWords(genetics)),
    new Float64Array(2 * count),
    new Float32Array(count),
  ];
  rebuildGenome(world, slot, genes, 0);
  sumAlleles(genetics, genes, 0, count, sums);
  express(genetics, sums, environmentOf(world, genetics, brood[slot], place[slot], count), count, traits);
  return [...traits];
}
