import jStat from 'jstat';
import { expect, test } from 'vitest';
import { drawNormals } from '../../src/engine/math/normal.ts';
import { choose, Purpose, Random } from '../../src/engine/math/random.ts';
import { misfit, range } from './worlds.ts';

const DRAWS = 200_000;
const random = new Random();
const stream = ({ seed = 1, day = 1, purpose = Purpose.Step, round = 0, owner = 0 }) =>
  random.key(seed, day, purpose, round).open(owner);

function tally(bins, draw) {
  const counts = new Array(bins).fill(0);
  for (let i = 0; i < DRAWS; i++) counts[draw(i)]++;
  return counts;
}

/** Two draws are uniform and independent if they fill a square evenly, both in their first bits and in later ones. */
function expectIndependent(pair) {
  for (const scale of [1, 2 ** 14, 2 ** 28]) {
    const bin = (x) => Math.floor(x * scale * 16) % 16;
    expect(misfit(tally(256, (i) => pair(i).reduce((a, b) => 16 * bin(a) + bin(b))))).toBeLessThan(4.5);
  }
}

test('one stream’s draws are uniform, and independent of the one before', () => {
  stream({});
  expectIndependent(() => [random.uniform(), random.uniform()]);
});

test.each(['seed', 'day', 'round', 'owner'])('streams of neighbouring %ss are independent', (key) => {
  expectIndependent((i) => [stream({ [key]: 2 * i }).uniform(), stream({ [key]: 2 * i + 1 }).uniform()]);
});

test('so are those of two purposes, and of seeds that differ only past 32 bits', () => {
  const differing = (change) => (owner) => [stream({ owner }).uniform(), stream({ owner, ...change }).uniform()];
  expectIndependent(differing({ purpose: Purpose.Feeding }));
  expectIndependent(differing({ seed: 2 ** 32 + 1 }));
});

test('single draws are independent between neighbours, and from day to day', () => {
  const once = (day, owner) => random.key(1, day, Purpose.Waking).once(owner);
  expectIndependent((i) => [once(1, 2 * i), once(1, 2 * i + 1)]);
  expectIndependent((i) => [once(1, i), once(2, i)]);
});

test('bitsAt looks ahead in the stream without moving it', () => {
  stream({});
  const ahead = range(5).map((i) => random.bitsAt(i + 1));
  expect(range(5).map(() => random.bits())).toEqual(ahead);
});

test.each([2, 10, 38])('two choices of %i from one draw are uniform and independent', (count) => {
  stream({});
  const both = (bits) => count * choose(bits, count) + choose(Math.imul(bits, count), count);
  expect(misfit(tally(count * count, () => both(random.bits())))).toBeLessThan(4.5);
});

test('a shuffle gives every order equally often, and keeps to its part of the list', () => {
  const counts = new Map();
  for (let owner = 0; owner < 48_000; owner++) {
    const items = Int32Array.from(range(6));
    stream({ owner }).shuffle(items, 1, 5);
    counts.set(items.join(''), (counts.get(items.join('')) ?? 0) + 1);
  }
  expect([...counts.keys()].filter((order) => /^0[1-4]{4}5$/.test(order))).toHaveLength(24);
  expect(misfit([...counts.values()])).toBeLessThan(4.5);
});

test('normal draws follow the normal curve, far into both tails', () => {
  const draws = new Float64Array(2_000_000);
  drawNormals(stream({}), draws, draws.length);
  // Bins of a quarter of an SD. The first and the last hold all beyond 3.75 SD.
  const counts = new Array(32).fill(0);
  for (const z of draws) counts[Math.max(0, Math.min(31, Math.floor(4 * z) + 16))]++;
  const below = (bin) => (bin === 0 ? 0 : bin === 32 ? 1 : jStat.normal.cdf((bin - 16) / 4, 0, 1));
  const chances = counts.map((_, bin) => below(bin + 1) - below(bin));
  expect(misfit(counts, chances)).toBeLessThan(3);
});
