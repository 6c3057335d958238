import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { meanWeb } from '../../../src/analysis/experiments/mean-web.ts';
import { outcomeColumns } from '../../../src/analysis/experiments/outcome-columns.ts';
import { RESPONSES } from '../../../src/analysis/experiments/response-table.ts';
import { commonResponses, responseOf } from '../../../src/analysis/experiments/responses.ts';
import { factorial } from './made-up.ts';

const OUTLINE = factorial([[0]], 1);

/** The mite hunts and is lost on day 40. Both grazers survive. */
const RUN = {
  run: 1,
  lastDay: 100,
  outcome: {
    species: [
      {
        population: 0,
        stages: { adults: 0, juveniles: 0, eggs: 0 },
        extinctionDay: 40,
        traitChanges: [null],
        crossings: 3,
      },
      {
        population: 20,
        stages: { adults: 7, juveniles: 11, eggs: 2 },
        extinctionDay: null,
        traitChanges: [1],
        crossings: 10,
      },
      {
        population: 5,
        stages: { adults: null, juveniles: null, eggs: 1 },
        extinctionDay: null,
        traitChanges: [-4],
        crossings: 20,
      },
    ],
    links: [[1, 0, 50, 10, 2]],
    means: { days: 50, abundance: [4, 8, 2, 0], biomass: [1, 1, 1, 6] },
    metrics: { whole: { links: 3 }, end: { links: 2 } },
  },
  daily: (of) =>
    Float64Array.from(
      range(101),
      (day) => ({ biomass: day / 10, adultBiomass: day ** 2, juveniles: day < 20 ? NaN : day })[of] ?? day,
    ),
  dailyKills: (_, prey) => Float64Array.from(range(101), () => (prey === undefined ? 101 : 10)),
  realSize: () => ({ squareMetres: 0.01 }),
};

test.each([
  [{ id: 'all' }, 2],
  [{ id: 'hunter' }, 0],
  [{ id: 'grazer' }, 2],
  [{ id: 'hunter crossings' }, 3],
  [{ id: 'grazer crossings' }, 30],
  [{ id: 'survival', species: 0 }, 0],
  [{ id: 'survival', species: 2 }, 1],
  [{ id: 'extinction', species: 0 }, 40],
  [{ id: 'extinction', species: 1 }, { atLeast: 100 }],
  [{ id: 'population' }, 25],
  [{ id: 'amount' }, 100],
  [{ id: 'amount', period: 'days' }, 75.5],
  [{ id: 'amount', species: 1, counting: { measure: 'adults', perSquareMetre: true } }, 700],
  [{ id: 'amount', counting: { measure: 'eggs' } }, 3],
  [{ id: 'amount', counting: { measure: 'adults' } }, 'unrecorded'],
  [{ id: 'amount', counting: { measure: 'juveniles' }, days: { from: 19, to: 30 } }, 'unrecorded'],
  [{ id: 'amount', counting: { measure: 'juveniles' }, days: { from: 20, to: 30 } }, 25],
  // Each adult counts once a day: 1 of 1 mg, and then 2 of 2 mg.
  [{ id: 'adult mass', days: { from: 1, to: 2 } }, 5 / 3],
  [{ id: 'adult mass', days: { from: 0, to: 0 } }, null],
  [{ id: 'kill rate' }, 2],
  [{ id: 'kill rate', prey: 1, period: 'last day' }, 0.1],
  [{ id: 'garden adultMass' }, null],
  [{ id: 'amount', counting: { measure: 'biomass' }, days: { from: 10, to: 30 } }, expect.closeTo(2)],
  [{ id: 'variation', days: { from: 1, to: 3 } }, 0.5],
  [{ id: 'links' }, 3],
  [{ id: 'links', window: 'end' }, 2],
  [{ id: OUTLINE.traits[0] }, -1.5],
  [{ id: OUTLINE.traits[0], species: 0 }, null],
])('%j is %j', (query, right) => {
  expect(responseOf(OUTLINE, query).read(RUN)).toEqual(right);
});

test('the number of species alive cannot pass the number in that role', () => {
  expect(['all', 'hunter', 'grazer'].map((id) => responseOf(OUTLINE, { id }).scale.max)).toEqual([3, 1, 2]);
});

test('the list opens on about eight responses, and on the one that is chosen', () => {
  const idsWith = (outline, chosen) => commonResponses(outline, chosen).map(({ id }) => id);
  expect(idsWith(OUTLINE, 'amount')).toHaveLength(7);
  expect(idsWith({ ...OUTLINE, events: [{}] }, 'amount')).toHaveLength(9);
  expect(idsWith(OUTLINE, 'links')).toContain('links');
});

test('no two responses share an id or a name', () => {
  for (const key of ['id', 'name']) expect(new Set(RESPONSES.map((one) => one[key])).size).toBe(RESPONSES.length);
});

test('summary.csv has the same numbers, but no day of extinction for a survivor', () => {
  expect(
    Object.fromEntries(outcomeColumns(OUTLINE).map(({ heading, cellOf }) => [heading, cellOf(RUN)])),
  ).toMatchObject({
    huntersAlive: 0,
    grazersAlive: 2,
    hunterCrossings: 3,
    grazerCrossings: 30,
    mite_extinctionDay: 40,
    worm_extinctionDay: null,
    worm_population: 5,
    web_links: 3,
    springtail_adults: 7,
    springtail_juveniles: 11,
    springtail_eggs: 2,
    worm_adults: null,
  });
});

test('in a mean web, a run that ended early counts as empty for the days that it did not reach', () => {
  expect(meanWeb([RUN, RUN])).toMatchObject({
    links: [{ encounters: 0.5, kills: 0.1, biomass: 0.02 }],
    abundance: [2, 4, 1, 0],
    biomass: [0.5, 0.5, 0.5, 6],
    survivals: [0, 2, 2],
  });
});

test('a species that was never there has no day of extinction, which summary.csv writes as 0', () => {
  const run = { ...RUN, outcome: { ...RUN.outcome, species: [{ population: 0, extinctionDay: 0 }] } };
  const { response, cellOf } = outcomeColumns(OUTLINE).find(({ heading }) => heading === 'mite_extinctionDay');
  expect([response.read(run), cellOf(run)]).toEqual([null, 0]);
});
