// What a couple passes on. One draw of the couple's stream, at `drawOf`, picks a chromosome's crossover
// in both parents. A crossover's lowest bit is the copy that the gamete starts with, and the rest is its cut less 1.
// `recombine` gives the egg's genome, and `inherit` gives the traits of that same genome without building it.
import { clamp } from '../math/arithmetic.ts';
import { choose, type Random } from '../math/random.ts';
import { alleleAt, type AlleleSums, copyStart, type Genetics, genomeWords, MAX_LOCI, MAX_TRAITS } from './genetics.ts';

/** Where in the couple's stream the crossovers of one chromosome of the egg at `place` are drawn. */
const drawOf = ({ traits }: Genetics, place: number, trait: number): number => (Math.imul(place, traits) + trait) | 0;

function crossoverCount({ loci }: Genetics): number {
  return loci > 1 ? 2 * (loci - 1) : 2;
}

/** Writes the genome of the egg at `place`, whose parents' genomes lie one after the other from `parentsStart`. */
export function recombine(
  genetics: Genetics,
  random: Random,
  place: number,
  parents: Int32Array,
  parentsStart: number,
  genes: Int32Array,
  start: number,
): void {
  const { words } = genetics;
  const crossovers = crossoverCount(genetics);
  for (let trait = 0, out = start; trait < genetics.traits; trait++) {
    let bits = random.bitsAt(drawOf(genetics, place, trait));
    for (let parent = 0; parent < 2; parent++, out += words) {
      const crossover = choose(bits, crossovers);
      bits = Math.imul(bits, crossovers);
      const pair = parentsStart + parent * genomeWords(genetics) + trait * 2 * words;
      const before = pair + (crossover & 1) * words;
      const after = pair + (~crossover & 1) * words;
      const lastBefore = crossover >> 1;
      const cutWord = lastBefore >> 2;
      for (let word = 0; word < words; word++) {
        const isBefore = (word - cutWord) >> 31;
        genes[out + word] = parents[((before & isBefore) | (after & ~isBefore)) + word];
      }
      const mask = -1 >>> (24 - 8 * (lastBefore & 3));
      genes[out + cutWord] = (parents[before + cutWord] & mask) | (parents[after + cutWord] & ~mask);
    }
  }
}

// A gamete that starts with the first copy adds up to the second copy's sum, plus the running difference between the two
// copies up to its cut. One that starts with the second adds up to the first copy's sum, less the same difference.
// Each table has the sums over a trait's own loci at even entries, and over the shared loci at odd ones.

/** By trait, parent and cut. */
const differences = new Float64Array(MAX_TRAITS * 2 * MAX_LOCI * 2);
/** By trait, parent and the copy that the gamete starts with. */
const otherCopySums = new Float64Array(MAX_TRAITS * 2 * 2 * 2);

/** By `8 * trait`: a copy of the species' tables, which V8 reads faster from an array that it knows. */
const recipes = new Float64Array(MAX_TRAITS * 8);
const LEADS = 0;
const SHARED_SIGN = 1;
const MIDDLE = 2;
const SPREAD = 3;
const LEAST = 4;
const GREATEST = 5;
let recipesOf: Genetics | undefined;

function copyRecipes(genetics: Genetics): void {
  const { leads, sharedSign, middle, spread, least, greatest } = (recipesOf = genetics);
  for (let t = 0; t < genetics.traits; t++)
    recipes.set([leads[t], sharedSign[t], middle[t], spread[t], least[t], greatest[t]], 8 * t);
}

const SIGNS = new Float64Array(new ArrayBuffer(16));
SIGNS.set([1, -1]);

/** Prepares `inherit` for a couple, and for its first `traitCount` traits. */
export function sumGametes(genetics: Genetics, parents: Int32Array, parentsStart: number, traitCount: number): void {
  const { loci, alleles, words, ownLoci, effects } = genetics;
  if (recipesOf !== genetics) copyRecipes(genetics);
  for (let row = 0; row < 2 * traitCount; row++) {
    const pair = parentsStart + (row & 1) * genomeWords(genetics) + (row >> 1) * 2 * words;
    let firstWord = 0;
    let secondWord = 0;
    let locus = 0;
    let table = 0;
    let out = row * loci * 2;
    for (let part = 0; part < 2; part++) {
      const ownDifference = part === 0 ? 0 : otherCopySums[row * 4 + 2] - otherCopySums[row * 4];
      let firstSum = 0;
      let secondSum = 0;
      for (const end = part === 0 ? ownLoci : loci; locus < end; locus++, table += alleles, out += 2) {
        if ((locus & 3) === 0) {
          firstWord = parents[pair + (locus >> 2)];
          secondWord = parents[pair + words + (locus >> 2)];
        }
        firstSum += effects[table + (firstWord & 255)];
        secondSum += effects[table + (secondWord & 255)];
        firstWord >>= 8;
        secondWord >>= 8;
        differences[out + part] = firstSum - secondSum;
        differences[out + 1 - part] = ownDifference;
      }
      otherCopySums[row * 4 + part] = secondSum;
      otherCopySums[row * 4 + 2 + part] = firstSum;
    }
  }
}

/** The first `traitCount` traits of the egg at `place`. */
export function inherit(
  genetics: Genetics,
  random: Random,
  place: number,
  traitCount: number,
  traits: Float32Array,
): void {
  const { loci } = genetics;
  const crossovers = crossoverCount(genetics);
  let shared = 0;
  for (let trait = 0, row = 0; trait < traitCount; trait++, row = (row + (loci << 2)) | 0) {
    const bits = random.bitsAt(drawOf(genetics, place, trait));
    const a = choose(bits, crossovers);
    const b = choose(Math.imul(bits, crossovers), crossovers);
    const cutA = (row + a) & ~1;
    const cutB = (row + (loci << 1) + b) & ~1;
    const at = trait << 3;
    const sumA = at | ((a & 1) << 1);
    const sumB = at | ((b & 1) << 1) | 4;
    const signA = SIGNS[a & 1];
    const signB = SIGNS[b & 1];
    if (recipes[at | LEADS] > 0) {
      shared =
        otherCopySums[sumA | 1] +
        otherCopySums[sumB | 1] +
        signA * differences[cutA | 1] +
        signB * differences[cutB | 1];
    }
    const own = otherCopySums[sumA] + otherCopySums[sumB] + signA * differences[cutA] + signB * differences[cutB];
    const z = own + recipes[at | SHARED_SIGN] * shared;
    traits[trait] = clamp(recipes[at | MIDDLE] + z * recipes[at | SPREAD], recipes[at | LEAST], recipes[at | GREATEST]);
  }
}

/** The crossover of one parent's chromosome, from the bits at `drawOf`. */
const crossoverOf = (crossovers: number, bits: number, parent: number): number =>
  choose(parent === 0 ? bits : Math.imul(bits, crossovers), crossovers);

/** As `inherit`, up to the sums. A haploid has the first parent's gamete twice. */
export function sumInherited(
  genetics: Genetics,
  random: Random,
  place: number,
  isHaploid: boolean,
  traitCount: number,
  sums: AlleleSums,
): void {
  const { loci } = genetics;
  const crossovers = crossoverCount(genetics);
  const second = isHaploid ? 0 : 1;
  for (let trait = 0; trait < traitCount; trait++) {
    const bits = random.bitsAt(drawOf(genetics, place, trait));
    const a = crossoverOf(crossovers, bits, 0);
    const b = crossoverOf(crossovers, bits, second);
    const cutA = (4 * trait * loci + a) & ~1;
    const cutB = ((4 * trait + 2 * second) * loci + b) & ~1;
    const sumA = (trait << 3) | ((a & 1) << 1);
    const sumB = (trait << 3) | ((b & 1) << 1) | (second << 2);
    for (let part = 0; part < 2; part++) {
      sums[2 * trait + part] =
        otherCopySums[sumA | part] +
        otherCopySums[sumB | part] +
        SIGNS[a & 1] * differences[cutA | part] +
        SIGNS[b & 1] * differences[cutB | part];
    }
  }
}

/** What one parent gives the egg at `place`, at one locus. */
export function inheritedAllele(
  genetics: Genetics,
  random: Random,
  place: number,
  parents: Int32Array,
  parentsStart: number,
  { trait, copy, locus }: { trait: number; copy: number; locus: number },
): number {
  const crossover = crossoverOf(crossoverCount(genetics), random.bitsAt(drawOf(genetics, place, trait)), copy);
  const itsCopy = (crossover & 1) ^ +(locus > crossover >> 1);
  return alleleAt(parents, copyStart(genetics, parentsStart + copy * genomeWords(genetics), trait, itsCopy), locus);
}

/** Makes the second copy of each chromosome the same as the first. */
export function countFirstCopyTwice(genetics: Genetics, genes: Int32Array, start: number): void {
  for (let trait = 0; trait < genetics.traits; trait++) {
    const second = copyStart(genetics, start, trait, 1);
    for (let at = second; at < second + genetics.words; at++) genes[at] = genes[at - genetics.words];
  }
}
