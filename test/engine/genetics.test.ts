import { describe, expect, test } from 'vitest';
import { EGG, traitColumn } from '../../src/engine/state/animals.ts';
import { genomeWords } from '../../src/engine/model/genetics.ts';
import { rebuildGenome } from '../../src/engine/state/genomes.ts';
import { idOf, layerOf } from '../../src/engine/state/pedigree.ts';
import { recombine } from '../../src/engine/model/meiosis.ts';
import { Purpose, Random } from '../../src/engine/math/random.ts';
import { traitSd } from '../../src/engine/observe/trait-moments.ts';
import { storedTraits } from './expression.ts';
import { correlation, covariance, mean, misfit, range, sd, slotsIn, SPRINGTAIL, startWorld, sum } from './worlds.ts';

const springtails = (everySpecies, founders = 300) => startWorld({ animals: [SPRINGTAIL], everySpecies, founders });
const TRAITS = 13;

/** Alleles by chromosome, copy and locus. */
function unpack({ loci, words }, genes) {
  const bytes = new Uint8Array(genes.buffer);
  const copyAt = (index) => [...bytes.subarray(4 * words * index, 4 * words * index + loci)];
  return range(TRAITS).map((trait) => [copyAt(2 * trait), copyAt(2 * trait + 1)]);
}

function genomeOf(world, slot) {
  const { genetics } = world.kinds[0];
  const genes = new Int32Array(genomeWords(genetics));
  rebuildGenome(world, slot, genes, 0);
  return unpack(genetics, genes);
}

/** The rules of docs/model.md, one by one. The stored effects stand for allele values, since z ignores origin and scale. */
function plainTraits({ loci, alleles, rho, restrict, traitsPerModule, traitRanges, traitLimits, genetics }, genome) {
  const values = range(loci).map((locus) => range(alleles).map((allele) => genetics.effects[locus * alleles + allele]));
  const variance = 2 * sum(values.map((row) => mean(row.map((value) => (value - mean(row)) ** 2))));
  const ownLoci = Math.round((1 - Math.abs(rho)) * loci);
  return range(TRAITS).map((trait) => {
    const leader = trait - (trait % traitsPerModule);
    const departures = values.map((row, locus) => {
      const counted = locus >= ownLoci && trait !== leader && rho < 0 ? row.map((value) => 1 - value) : row;
      return sum(genome[locus < ownLoci ? trait : leader].map((copy) => counted[copy[locus]] - mean(counted)));
    });
    const z = variance > 0 ? sum(departures) / Math.sqrt(variance) : 0;
    const { min, max } = traitRanges[trait];
    const value = (min + max) / 2 + (z * (1 - restrict) * (max - min)) / 6;
    return Math.min(traitLimits[trait].max, Math.max(traitLimits[trait].min, value));
  });
}

/** Lives on until `wanted` eggs have been laid. `describe` is asked once about each animal, on its first day. */
function families({ world, live }, wanted, describe) {
  const known = new Map();
  const found = [];
  for (; found.length < wanted; live()) {
    expect(world.today.day).toBeLessThan(300);
    for (const slot of slotsIn(world, 1 << EGG)) {
      if (known.has(idOf(world, slot))) continue;
      const egg = describe(world, slot);
      known.set(idOf(world, slot), egg);
      if (world.today.day === 0) continue;
      const parents = [0, 1].map((side) => known.get(world.broods.parents.id[layerOf(world, slot) ^ side]));
      found.push({ egg, parents });
    }
  }
  return { found, all: [...known.values()] };
}

const isGameteOf = (gamete, pair) =>
  range(Math.max(1, gamete.length - 1)).some((last) =>
    [0, 1].some((lead) => gamete.every((allele, locus) => allele === pair[locus <= last ? lead : 1 - lead][locus])),
  );

describe.each([
  [20, 10, 0.1, 3],
  [1, 2, 0, 3],
  [1, 256, -1, 13],
  [7, 20, -0.6, 4],
  [33, 17, 1, 2],
  [4, 1, 0.5, 1],
])('with %i loci, %i alleles, rho %f and modules of %i', (NumberOfLoci, NumberOfAlleles, rho, traitsPerModule) => {
  test('every animal has the traits of its genome, and every egg a gamete of each parent', () => {
    const genetics = { NumberOfLoci, NumberOfAlleles, traitsPerModule };
    const started = springtails({ genetics, correlationCoeficientRHO: rho }, 100);
    const { found, all } = families(started, 300, (world, slot) => ({
      traits: storedTraits(world, slot),
      genome: genomeOf(world, slot),
    }));
    const errors = all.map(({ traits, genome }) =>
      Math.max(...plainTraits(started.world.kinds[0], genome).map((right, i) => Math.abs(traits[i] / right - 1))),
    );
    expect(Math.max(...errors)).toBeLessThan(2e-7);
    const isChildOf = ({ genome }, parents) =>
      genome.every((pair, trait) => pair.every((copy, side) => isGameteOf(copy, parents[side].genome[trait])));
    const strangers = found.filter(
      ({ egg, parents }) => !isChildOf(egg, parents) && !isChildOf(egg, parents.toReversed()),
    );
    expect(strangers).toHaveLength(0);
  });
});

describe('two parents with allele 0 all along one copy and allele 1 along the other', () => {
  function offspring(NumberOfLoci) {
    const { genetics } = springtails({ genetics: { NumberOfLoci, NumberOfAlleles: 2 } }, 1).world.kinds[0];
    const words = genomeWords(genetics);
    const parents = Int32Array.from(range(2 * words), (word) => (Math.floor(word / genetics.words) % 2) * 0x01010101);
    const random = new Random().key(1, 1, Purpose.Meiosis).open(0);
    return range(8000).map((place) => {
      const genes = new Int32Array(words);
      recombine(genetics, random, place, parents, 0, genes, 0);
      return unpack(genetics, genes);
    });
  }
  const countsOf = (values) => Object.values(Object.groupBy(values, (value) => value)).map(({ length }) => length);

  test('give Mendel’s 1 : 2 : 1 at one locus, and 9 : 3 : 3 : 1 on two chromosomes', () => {
    const doses = offspring(1).map((genome) => genome.map(([first, second]) => first[0] + second[0]));
    for (const trait of [0, 12])
      expect(misfit(countsOf(doses.map((dose) => dose[trait])), [0.25, 0.5, 0.25])).toBeLessThan(4);
    const looks = doses.map(([a, b]) => 2 * Number(a === 0) + Number(b === 0));
    expect(misfit(countsOf(looks), [9 / 16, 3 / 16, 3 / 16, 1 / 16])).toBeLessThan(4);
  });

  test('cross over once, anywhere between two loci, each without regard to the other', () => {
    const eggs = offspring(6).map((genome) => genome[3].map((copy) => copy.join('')));
    expect(eggs.flat().filter((gamete) => !/^(0+1+|1+0+)$/.test(gamete))).toEqual([]);
    const counts = countsOf(eggs.map(String));
    expect(counts).toHaveLength(10 * 10);
    expect(misfit(counts)).toBeLessThan(4);
  });
});

test('offspring regress on their parents’ mean with a slope near 1', () => {
  const { found } = families(springtails({}, 1500), 8000, storedTraits);
  for (const trait of range(TRAITS)) {
    const midparents = found.map(({ parents }) => (parents[0][trait] + parents[1][trait]) / 2);
    const eggs = found.map(({ egg }) => egg[trait]);
    expect(covariance(midparents, eggs) / sd(midparents) ** 2).toBeCloseTo(1, 1);
  }
});

test('the correlation of traits within a module rises with rho, and there is none between modules', () => {
  const within = [-1, -0.5, 0, 0.3, 0.7, 1].map((rho) => {
    const { world } = springtails({ correlationCoeficientRHO: rho, genetics: { NumberOfLoci: 40 } }, 2000);
    const column = (trait) => slotsIn(world).map((slot) => traitColumn(world.animals, trait)[slot]);
    expect(Math.abs(correlation(column(2), column(3)))).toBeLessThan(0.1);
    expect(Math.abs(correlation(column(0), column(1)) - rho)).toBeLessThan(0.15);
    return correlation(column(0), column(1));
  });
  expect(within).toEqual(within.toSorted((a, b) => a - b));
});

test('founders stay within the range that restrict leaves, with an SD of a sixth of it', () => {
  const { world } = springtails({ restrict: 0.5 }, 3000);
  world.kinds[0].traitRanges.forEach(({ min, max }, trait) => {
    const zs = slotsIn(world).map((slot) => (storedTraits(world, slot)[trait] - (min + max) / 2) / ((max - min) / 12));
    expect(Math.max(...zs.map(Math.abs))).toBeLessThan(3.0001);
    expect(Math.abs(mean(zs))).toBeLessThan(0.08);
    // A normal curve cut at 3 SDs has an SD of 0.987.
    expect(Math.abs(sd(zs) - 0.987)).toBeLessThan(0.06);
  });
});

test('at restrict 1 there is no variation, among founders or their descendants', () => {
  const started = springtails({ restrict: 1 });
  const { all } = families(started, 1000, storedTraits);
  const middles = started.world.kinds[0].traitRanges.map(({ min, max }) => Math.fround((min + max) / 2));
  expect(new Set(all.map(String))).toEqual(new Set([String(middles)]));
  expect(range(TRAITS).map((trait) => traitSd(started.world, 0, trait))).toEqual(range(TRAITS).map(() => 0));
});
