// Alleles, and the traits that a genome gives. A genome is a byte an allele, by chromosome, then copy, then locus, held
// in 32-bit words so that a crossover copies four loci at a time.
import { ALL_TRAIT_KEYS, type Species } from '../../params/study.ts';
import { clamp, log } from '../math/arithmetic.ts';
import { choose, Purpose, Random } from '../math/random.ts';
import { founderRange } from './founders.ts';

/** The most traits that a species can have. */
export const MAX_TRAITS = ALL_TRAIT_KEYS.length;
export const MAX_LOCI = 1000;

export interface Genetics {
  /** How many traits the species has. Each has a chromosome. */
  traits: number;
  loci: number;
  alleles: number;
  /** Of one copy of a chromosome. */
  words: number;
  /** A trait reads this many loci of its own chromosome, and the rest from its module's leader. */
  ownLoci: number;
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
  /** By trait: 1 over a sixth of the range before `restrict`, or 0 where that range has no width. */
  perRangeSd: Float64Array;
  /** √h² and √(1 − h²). */
  geneticSd: number;
  environmentalSd: number;
  /** How many parents' genomes an egg's genome comes from: 2, or 1 in clones, or 0 without heredity. */
  parentGenomes: number;
  /** 1 / ln(1 − `mutationRate`); −∞ without mutation. */
  mutationGapScale: number;
}

export function genomeWords({ traits, words }: Genetics): number {
  return traits * 2 * words;
}

/** Where one copy of a trait's chromosome begins, in a genome that begins at `start`. */
export const copyStart = ({ words }: Genetics, start: number, trait: number, copy: number): number =>
  start + (2 * trait + copy) * words;

export const alleleAt = (genes: Int32Array, copy: number, locus: number): number =>
  (genes[copy + (locus >> 2)] >>> ((locus & 3) << 3)) & 255;

export function setAllele(genes: Int32Array, copy: number, locus: number, allele: number): void {
  genes[copy + (locus >> 2)] ^= (alleleAt(genes, copy, locus) ^ allele) << ((locus & 3) << 3);
}

/** What a genome's alleles add up to: for each trait, over its own loci and then over the shared ones. */
export type AlleleSums = Float64Array;

export const sumIndex = ({ ownLoci }: Genetics, trait: number, locus: number): number =>
  2 * trait + +(locus >= ownLoci);

export function sumAlleles(
  genetics: Genetics,
  genes: Int32Array,
  start: number,
  traitCount: number,
  sums: AlleleSums,
): void {
  const { loci, alleles, words, ownLoci, effects } = genetics;
  for (let trait = 0, pair = start; trait < traitCount; trait++, pair += 2 * words) {
    for (let part = 0, locus = 0, table = 0; part < 2; part++) {
      let sum = 0;
      for (const end = part === 0 ? ownLoci : loci; locus < end; locus++, table += alleles)
        sum += effects[table + alleleAt(genes, pair, locus)] + effects[table + alleleAt(genes, pair + words, locus)];
      sums[2 * trait + part] = sum;
    }
  }
}

/** Heritability: z of a trait, from its standardised sum of alleles g and its environmental deviation e. */
export const standardisedTrait = ({ geneticSd, environmentalSd }: Genetics, g: number, e: number): number =>
  geneticSd * g + environmentalSd * e;

/** The first `traitCount` traits that these sums give. `environment` has the e of each trait. */
export function express(
  genetics: Genetics,
  sums: AlleleSums,
  environment: Float64Array,
  traitCount: number,
  traits: Float32Array,
): void {
  const { leads, sharedSign, middle, spread, least, greatest } = genetics;
  for (let trait = 0, shared = 0; trait < traitCount; trait++) {
    if (leads[trait]) shared = sums[2 * trait + 1];
    const z = standardisedTrait(genetics, sums[2 * trait] + sharedSign[trait] * shared, environment[trait]);
    traits[trait] = clamp(middle[trait] + z * spread[trait], least[trait], greatest[trait]);
  }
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
  const { loci, alleles, rho, mutationRate = 0, heredity = true, heritability = 1 } = species;
  const ranges = species.traitRanges.map((range) => founderRange(range, species.restrict));
  const leads = Uint8Array.from(ranges, (_, trait) => Number(trait % species.traitsPerModule === 0));
  return {
    traits: ranges.length,
    loci,
    alleles,
    words: (loci + 3) >> 2,
    ownLoci: Math.round((1 - Math.abs(rho)) * loci),
    effects: drawEffects(species, new Random().key(seed, 0, Purpose.Alleles).open(index)),
    leads,
    sharedSign: Float64Array.from(leads, (leader) => (leader || rho >= 0 ? 1 : -1)),
    middle: Float64Array.from(ranges, ({ min, max }) => (min + max) / 2),
    spread: Float64Array.from(ranges, ({ min, max }) => (max - min) / 6),
    least: Float64Array.from(species.traitLimits, ({ min }) => min),
    greatest: Float64Array.from(species.traitLimits, ({ max }) => max),
    perRangeSd: Float64Array.from(species.traitRanges, ({ min, max }) => (max > min ? 6 / (max - min) : 0)),
    geneticSd: Math.sqrt(heritability),
    environmentalSd: Math.sqrt(1 - heritability),
    parentGenomes: heredity ? (species.reproduction === 'clonal' ? 1 : 2) : 0,
    // 1 − u loses the digits of a tiny u.
    mutationGapScale: 1 / (mutationRate < 1e-8 ? -mutationRate : log(1 - mutationRate)),
  };
}

/** Gives up, and returns false, at the first trait outside the founders' range. */
function tryFounder(
  genetics: Genetics,
  random: Random,
  genes: Int32Array,
  start: number,
  sums: AlleleSums,
  isHaploid: boolean,
): boolean {
  const { traits, loci, alleles, words, ownLoci, effects, leads, sharedSign } = genetics;
  let shared = 0;
  for (let trait = 0, pair = start; trait < traits; trait++, pair += 2 * words) {
    let own = 0;
    let rest = 0;
    for (let word = 0, locus = 0; word < words; word++) {
      let first = 0;
      let second = 0;
      for (let shift = 0; shift < 32 && locus < loci; shift += 8, locus++) {
        const bits = random.bits();
        const a = choose(bits, alleles);
        const b = isHaploid ? a : choose(Math.imul(bits, alleles), alleles);
        first |= a << shift;
        second |= b << shift;
        const both = effects[locus * alleles + a] + effects[locus * alleles + b];
        if (locus < ownLoci) own += both;
        else rest += both;
      }
      genes[pair + word] = first;
      genes[pair + words + word] = second;
    }
    if (leads[trait]) shared = rest;
    if (Math.abs(own + sharedSign[trait] * shared) > 3) return false;
    sums[2 * trait] = own;
    sums[2 * trait + 1] = rest;
  }
  return true;
}

/** Draws genomes from the open stream until one lies within the founders' range, and fills in its sums. A haploid's one copy counts twice. */
export function drawFounder(
  genetics: Genetics,
  random: Random,
  genes: Int32Array,
  start: number,
  sums: AlleleSums,
  isHaploid = false,
): void {
  while (!tryFounder(genetics, random, genes, start, sums, isHaploid));
}
