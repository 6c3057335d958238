// An animal's traits, worked out afresh from its whole genome.
import { express, genomeWords, sumAlleles, TRAITS } from '../../src/engine/model/genetics.ts';
import { rebuildGenome } from '../../src/engine/state/genomes.ts';

export function expressedTraits(world, slot) {
  const { genetics } = world.kinds[world.animals.species[slot]];
  const [genes, sums, traits] = [
    new Int32Array(genomeWords(genetics)),
    new Float64Array(2 * TRAITS),
    new Float32Array(TRAITS),
  ];
  rebuildGenome(world, slot, genes, 0);
  sumAlleles(genetics, genes, 0, TRAITS, sums);
  express(genetics, sums, TRAITS, traits);
  return [...traits];
}
