// A house of cards: each allele passed on may be replaced by one drawn uniformly from its locus's table.
import { quickLog } from '../math/arithmetic.ts';
import type { Random } from '../math/random.ts';
import type { Genetics } from './genetics.ts';

/** Goes through an egg's mutations in the order of its genome, skipping a geometric number of alleles each time. */
export class Mutation {
  trait = 0;
  copy = 0;
  locus = 0;
  allele = 0;
  private passed = 0;

  rewind(): void {
    this.passed = 0;
  }

  /** Moves to the next, drawn from the egg's open stream. False where the first `traitCount` traits have no more. */
  next({ loci, alleles, mutationGapScale }: Genetics, random: Random, traitCount: number): boolean {
    const at = this.passed + quickLog(1 - random.uniform()) * mutationGapScale;
    if (!(at < 2 * traitCount * loci)) return false;
    const index = at | 0;
    const strand = (index / loci) | 0;
    this.passed = index + 1;
    this.trait = strand >> 1;
    this.copy = strand & 1;
    this.locus = index - strand * loci;
    this.allele = random.below(alleles);
    return true;
  }
}
