// Alleles, meiosis and the traits they give. A genome is a byte an allele, by chromosome, then copy, then locus.
import type { Species } from '../params/study.ts';
import { TRAITS } from './animals.ts';
import { clamp } from './arithmetic.ts';
import { founderRange } from './formulas.ts';
import { Purpose, Random } from './random.ts';

export const MAX_LOCI = 1000;

export interface Genetics {
  loci: number;
  alleles: number;
  /** A trait reads this many loci of its own chromosome, and the rest from its module's leader. */
  ownLoci: number;
  /** How a gamete's chromosome can come about: the copy it starts with, times the places for the cut. */
  crossovers: number;
  /**
   * By locus and allele: the allele's value less its locus's mean, over the SD of a trait's sum. These add up to the
   * standardised sum z directly, and counting an allele as 1 − value is a change of sign.
   */
  effects: Float64Array;
  /** By trait: whether it leads its module, and the sign with which it counts the shared loci. */
  leads: Uint8Array;
  sharedSign: Float64Array;
  /** By trait: (l + u)/2, (u − l)/6 and the limits. */
  middle: Float64Array;
  spread: Float64Array;
  least: Float64Array;
  greatest: Float64Array;
}

export function genomeBytes(loci: number): number {
  return TRAITS * 2 * loci;
}

function drawEffects({ loci, alleles }: Species, random: Random): Float64Array {
  const effects = Float64Array.from({ length: loci * alleles }, () => random.uniform());
  let variance = 0;
  for (let locus = 0; locus < loci; locus++) {
    const values = effects.subarray(locus * alleles, (locus + 1) * alleles);
    const mean = values.reduce((sum, value) => sum + value) / alleles;
    for (let allele = 0; allele < alleles; allele++) {
      values[allele] -= mean;
      variance += (2 * values[allele] * values[allele]) / alleles;
    }
  }
  return effects.map((effect) => (variance > 0 ? effect / Math.sqrt(variance) : 0));
}

export function createGenetics(species: Species, index: number, seed: number): Genetics {
  const { loci, alleles, rho } = species;
  const ranges = species.traitRanges.map((range) => founderRange(range, species.restrict));
  const leads = Uint8Array.from(ranges, (_, trait) => Number(trait % species.traitsPerModule === 0));
  return {
    loci,
    alleles,
    ownLoci: Math.round((1 - Math.abs(rho)) * loci),
    crossovers: 2 * Math.max(1, loci - 1),
    effects: drawEffects(species, new Random().key(seed, 0, Purpose.Alleles).open(index)),
    leads,
    sharedSign: Float64Array.from(leads, (leader) => (leader || rho >= 0 ? 1 : -1)),
    middle: Float64Array.from(ranges, ({ min, max }) => (min + max) / 2),
    spread: Float64Array.from(ranges, ({ min, max }) => (max - min) / 6),
    least: Float64Array.from(species.traitLimits, ({ min }) => min),
    greatest: Float64Array.from(species.traitLimits, ({ max }) => max),
  };
}

function traitValue(genetics: Genetics, trait: number, z: number): number {
  return clamp(genetics.middle[trait] + z * genetics.spread[trait], genetics.least[trait], genetics.greatest[trait]);
}

/** Fills in the traits of the genome at `start`, and tells whether all lie within the founders' range. */
export function express(genetics: Genetics, genes: Uint8Array, start: number, traits: Float32Array): boolean {
  const { loci, alleles, ownLoci, effects, leads, sharedSign } = genetics;
  let inRange = true;
  let shared = 0;
  for (let trait = 0, at = start; trait < TRAITS; trait++, at += 2 * loci) {
    let own = 0;
    if (leads[trait]) shared = 0;
    for (let locus = 0, last = leads[trait] ? loci : ownLoci; locus < last; locus++) {
      const both = effects[locus * alleles + genes[at + locus]] + effects[locus * alleles + genes[at + loci + locus]];
      if (locus < ownLoci) own += both;
      else shared += both;
    }
    const z = own + sharedSign[trait] * shared;
    if (Math.abs(z) > 3) inRange = false;
    traits[trait] = traitValue(genetics, trait, z);
  }
  return inRange;
}

/** Draws genomes from the open stream until one lies within the founders' range. */
export function drawFounder(
  genetics: Genetics,
  random: Random,
  genes: Uint8Array,
  start: number,
  traits: Float32Array,
): void {
  const { alleles } = genetics;
  const end = start + genomeBytes(genetics.loci);
  do {
    for (let at = start; at < end; at += 2) {
      // What one allele leaves of a draw is uniform again, and serves the next.
      const draw = random.uniform() * alleles;
      const first = draw | 0;
      genes[at] = first;
      genes[at + 1] = ((draw - first) * alleles) | 0;
    }
  } while (!express(genetics, genes, start, traits));
}

// Meiosis. One draw of the couple's stream, at `place * TRAITS + trait`, picks a chromosome's crossover in both parents.
// A crossover's lowest bit is the copy that the gamete starts with, and the rest is its cut less 1.

/** Writes the genome of the egg at `place`, whose parents' genomes lie one after the other from `parentsStart`. */
export function recombine(
  genetics: Genetics,
  random: Random,
  place: number,
  parents: Uint8Array,
  parentsStart: number,
  genes: Uint8Array,
  start: number,
): void {
  const { loci, crossovers } = genetics;
  for (let trait = 0, out = start; trait < TRAITS; trait++) {
    let draw = random.at(place * TRAITS + trait);
    for (let parent = 0; parent < 2; parent++) {
      draw *= crossovers;
      const crossover = draw | 0;
      draw -= crossover;
      const pair = parentsStart + parent * genomeBytes(loci) + trait * 2 * loci;
      const cut = 1 + (crossover >> 1);
      for (let locus = 0; locus < loci; locus++) {
        const copy = (crossover & 1) ^ (locus < cut ? 0 : 1);
        genes[out++] = parents[pair + copy * loci + locus];
      }
    }
  }
}

/** By trait, parent and crossover: what the gamete's own loci add up to, and then its shared ones. */
const gameteSums = new Float64Array(TRAITS * 2 * 2 * MAX_LOCI * 2);

/** Sums every gamete that a couple can make, for the first `traitCount` traits, so that an egg needs no genome. */
export function sumGametes(genetics: Genetics, parents: Uint8Array, parentsStart: number, traitCount: number): void {
  const { loci, alleles, ownLoci, crossovers, effects } = genetics;
  for (let trait = 0; trait < traitCount; trait++) {
    for (let parent = 0; parent < 2; parent++) {
      const pair = parentsStart + parent * genomeBytes(loci) + trait * 2 * loci;
      let own0 = 0;
      let own1 = 0;
      let shared0 = 0;
      let shared1 = 0;
      for (let locus = 0; locus < loci; locus++) {
        const first = effects[locus * alleles + parents[pair + locus]];
        const second = effects[locus * alleles + parents[pair + loci + locus]];
        if (locus < ownLoci) {
          own0 += second;
          own1 += first;
        } else {
          shared0 += second;
          shared1 += first;
        }
      }
      // So far the cut lies before every locus. Each move of it to the right swaps one locus between the two gametes.
      for (let locus = 0, out = (trait * 2 + parent) * crossovers * 2; locus < crossovers >> 1; locus++, out += 4) {
        const swap =
          effects[locus * alleles + parents[pair + locus]] - effects[locus * alleles + parents[pair + loci + locus]];
        if (locus < ownLoci) {
          own0 += swap;
          own1 -= swap;
        } else {
          shared0 += swap;
          shared1 -= swap;
        }
        gameteSums[out] = own0;
        gameteSums[out + 1] = shared0;
        gameteSums[out + 2] = own1;
        gameteSums[out + 3] = shared1;
      }
    }
  }
}

/** The first `traitCount` traits of the egg at `place`, for the couple last given to `sumGametes`. */
export function inherit(
  genetics: Genetics,
  random: Random,
  place: number,
  traitCount: number,
  traits: Float32Array,
): void {
  const { crossovers, leads, sharedSign } = genetics;
  let shared = 0;
  for (let trait = 0; trait < traitCount; trait++) {
    const draw = random.at(place * TRAITS + trait) * crossovers;
    const crossover = draw | 0;
    const first = (trait * 2 * crossovers + crossover) * 2;
    const second = ((trait * 2 + 1) * crossovers + (((draw - crossover) * crossovers) | 0)) * 2;
    if (leads[trait]) shared = gameteSums[first + 1] + gameteSums[second + 1];
    traits[trait] = traitValue(genetics, trait, gameteSums[first] + gameteSums[second] + sharedSign[trait] * shared);
  }
}
