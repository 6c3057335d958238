// Draws the sex and the traits of each egg of one brood. state/genomes.ts builds the genome that gives these same traits.
import { choose, Purpose, Random } from '../math/random.ts';
import { isBornMale } from '../model/breeding.ts';
import {
  alleleAt,
  copyStart,
  drawFounder,
  express,
  MAX_LOCI,
  MAX_TRAITS,
  sumAlleles,
  sumIndex,
} from '../model/genetics.ts';
import { chanceOfHatching } from '../model/incubation.ts';
import { inherit, inheritedAllele, sumGametes, sumInherited } from '../model/meiosis.ts';
import { Mutation } from '../model/mutation.ts';
import { active } from '../state/active.ts';
import { NO_PARENT } from '../state/broods.ts';
import { environmentOf, openBrood, openDrawnGenome } from '../state/genomes.ts';
import { DIRECTIONS } from '../state/grid.ts';
import type { Kind } from '../state/kinds.ts';

// These random streams belong to the current brood.
const meiosis = new Random();
const sexes = new Random();
const hatching = new Random();
const ofEgg = new Random();

const mutation = new Mutation();
const sumsOfMother = new Float64Array(2 * MAX_TRAITS);
const sums = new Float64Array(2 * MAX_TRAITS);
const unusedGenes = new Int32Array((MAX_TRAITS * MAX_LOCI) / 2);

/** Call this after the parents' genomes are stored, and before `conceive` is asked for `traitCount` traits. */
export function prepareBrood(kind: Kind, brood: number, traitCount: number): void {
  const { world } = active;
  const { genetics } = kind;
  const genes = world.broods.pages[world.broods.columns.page[brood]];
  const start = world.broods.columns.offset[brood];
  if (genetics.parentGenomes === 2) sumGametes(genetics, genes, start, traitCount);
  if (genetics.parentGenomes === 1) sumAlleles(genetics, genes, start, traitCount, sumsOfMother);
  openBrood(world, meiosis, Purpose.Meiosis, brood);
  if (kind.hasSexes) openBrood(world, sexes, Purpose.Sex, brood);
  if (kind.selectionWidth > 0) openBrood(world, hatching, Purpose.Hatching, brood);
  if (kind.mutationRate > 0) openBrood(world, ofEgg, Purpose.Mutation, brood);
}

/** Crossovers use the stream from 0 upwards, so headings take it downwards. */
export const headingOfEgg = (place: number): number => choose(meiosis.bitsAt(-1 - place), DIRECTIONS);

export const isMaleEgg = (kind: Kind, brood: number, place: number): boolean =>
  kind.hasSexes &&
  (active.world.broods.parents.id[2 * brood + 1] === NO_PARENT || isBornMale(kind.femaleShare, sexes.uniformAt(place)));

/** Traits never change, so the egg's fate under stabilising selection can be drawn while they are at hand. */
export const failsToHatch = (kind: Kind, place: number, traits: Float32Array): boolean =>
  hatching.uniformAt(place) >= chanceOfHatching(kind.genetics, traits, kind.selectionWidth);

function addMutations({ genetics }: Kind, brood: number, place: number, isHaploid: boolean, traitCount: number): void {
  const { broods } = active.world;
  const genes = broods.pages[broods.columns.page[brood]];
  const start = broods.columns.offset[brood];
  ofEgg.open(brood).fork(place);
  for (mutation.rewind(); mutation.next(genetics, ofEgg, traitCount);) {
    const { trait, copy, locus, allele } = mutation;
    if (isHaploid && copy === 1) continue;
    const replaced =
      genetics.parentGenomes === 1
        ? alleleAt(genes, copyStart(genetics, start, trait, copy), locus)
        : inheritedAllele(genetics, meiosis, place, genes, start, mutation);
    const table = locus * genetics.alleles;
    const change = genetics.effects[table + allele] - genetics.effects[table + replaced];
    sums[sumIndex(genetics, trait, locus)] += isHaploid ? 2 * change : change;
  }
}

/** Writes the sums of the egg's allele effects to `sums`. */
function sumEgg(kind: Kind, brood: number, place: number, traitCount: number): void {
  const { genetics } = kind;
  const isHaploid = kind.reproduction === 'haplodiploid' && isMaleEgg(kind, brood, place);
  if (!kind.heredity)
    return drawFounder(genetics, openDrawnGenome(active.world, ofEgg, brood, place), unusedGenes, 0, sums, isHaploid);
  if (genetics.parentGenomes === 1) for (let i = 0; i < 2 * traitCount; i++) sums[i] = sumsOfMother[i];
  else sumInherited(genetics, meiosis, place, isHaploid, traitCount, sums);
  if (kind.mutationRate > 0) addMutations(kind, brood, place, isHaploid, traitCount);
}

export const conceive = (kind: Kind, brood: number, place: number, traitCount: number, traits: Float32Array): void => {
  const { genetics } = kind;
  if (kind.inheritsPlainly) return inherit(genetics, meiosis, place, traitCount, traits);
  sumEgg(kind, brood, place, traitCount);
  express(genetics, sums, environmentOf(active.world, genetics, brood, place, traitCount), traitCount, traits);
};
