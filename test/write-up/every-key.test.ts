// The methods must follow every key of the schema, also one that is added later.
import { expect, test } from 'vitest';
import { noEffectOf } from '../../src/params/effects/index.ts';
import { defaultEvent, defaultFood, defaultPatch } from '../../src/params/fields.ts';
import { checkDocument, formatPath, frozen, getAt, RUN_PARAMS_SCHEMA } from '../../src/params/index.ts';
import { EVENT_SCHEMAS } from '../../src/params/schema/events.ts';
import { patchTypesOf } from '../../src/params/schema/patches.ts';
import { resolveFactor } from '../../src/workbench/experiments/design/factors.ts';
import { box, changed, documentOf, FUNGUS, MITE, SPRINGTAIL } from '../engine/worlds.ts';
import { leavesOf, withAnotherValue } from '../params/schema-walk.ts';
import { textOfExperiment, textOfRun } from './texts.ts';

/**
 * Keys that may be changed without changing the methods, besides those that `noEffectOf` knows. A key is written
 * without its places in lists, as in `world.life.animals[].name`, and also stands for all keys below it.
 */
const NOT_IN_METHODS = {
  'simulation.seed': 'the methods give the seed that the run had, from its record',
};

/** These have one valid value, or are names that other keys refer to. */
const CANNOT_CHANGE_ALONE = /\.(cellSize|name|food)$/;

const everyShape = (layer) => patchTypesOf(layer).map((type) => defaultPatch(layer, type));
const shift = (value) => ({ thermal_shift: value });

/** It has every rule switched on, and every kind of patch and event. */
function documentWithEverything() {
  const hunter = changed(MITE, {
    edibleAnimalSpecies: [MITE.name, SPRINGTAIL.name],
    edibleFungusSpecies: ['Yeast'],
    founderStage: 'mixed',
    reproduction: 'two_sexes',
    maxReproductionEvents: 2,
    ...{ lifespan: 40, refuge: 1, crowding: 0.1, dispersal: 0.1, eggCost: 2, sizePerDegree: -0.01 },
    ...{ coldLimit: 2, heatOptimum: 30, heatLimit: 50, eggHeatLimit: 45 },
    ...{ dryBelow: 50, desiccation: 0.1, eggDryBelow: 50, eggDesiccation: 0.2, dryAvoidance: 2 },
    genetics: { NumberOfTraits: 14, mutationRate: 0.001, heritability: 0.5, selectionWidth: 5 },
    ...{ minTraitsRanges: shift(-1), maxTraitsRanges: shift(1), minTraitLimits: shift(-5), maxTraitLimits: shift(5) },
  });
  const targets = { remove: { species: MITE.name }, introduce: { species: MITE.name }, feed: { food: 'Yeast' } };
  const events = Object.keys(EVENT_SCHEMAS).map((type) => ({
    ...defaultEvent(type),
    ...{ day: 4, untilDay: 10, everyDays: 1, name: `A ${type} event` },
    ...targets[type],
  }));
  const document = documentOf({
    soil: {
      ...box(30, 30, 10),
      moisture: { patches: everyShape('moisture') },
      obstacles: everyShape('obstacle'),
      timelapseForChemostatEffect: 0,
    },
    animals: [hunter, changed(SPRINGTAIL, { lifespan: 20 })],
    fungi: [changed(FUNGUS, { patches: everyShape('fungus') })],
    climate: { seasonalAmplitude: 2, wetness: [1, 0.9], warmPatches: everyShape('warmth') },
    simulation: { runDays: 20, events },
  });
  const foods = [{ ...defaultFood('Yeast'), patches: everyShape('food') }];
  return frozen(changed(document, { world: { life: { foods } } }));
}

const DOCUMENT = documentWithEverything();
const { study } = checkDocument(DOCUMENT);
const keyOf = ({ name }) => name.replace(/\[\d+\]/g, '[]');
const isListed = (leaf) => Object.keys(NOT_IN_METHODS).some((key) => `${keyOf(leaf)}.`.startsWith(`${key}.`));

// The second species would repeat the keys of the first. A `type` cannot change alone, and each one is in the document.
const LEAVES = leavesOf(DOCUMENT).filter(({ name }) => !/animals\[1\]|\.type$/.test(name));
const CHANGES = LEAVES.filter((leaf) => !noEffectOf(study, leaf.path) && !isListed(leaf)).map((leaf) => ({
  ...leaf,
  ...withAnotherValue(DOCUMENT, leaf),
}));

const texts = new Map();
const textOf = (document) => texts.get(document) ?? texts.set(document, textOfRun(document)).get(document);

/** A part that the schema marks as inert needs no example in the study. */
function schemaLeaves(schema) {
  if (schema['x-inert']) return [];
  if ('oneOf' in schema) return schema.oneOf.flatMap(schemaLeaves);
  if (schema.type === 'object') return Object.values(schema.properties).flatMap(schemaLeaves);
  return schema.type === 'array' && (schema.items.oneOf || schema.items.properties)
    ? schemaLeaves(schema.items)
    : [schema];
}

test('the study has every key of the schema, and uses nearly all of them', () => {
  const walked = new Set(leavesOf(DOCUMENT).map(({ schema }) => schema));
  expect(schemaLeaves(RUN_PARAMS_SCHEMA).filter((schema) => !walked.has(schema))).toEqual([]);
  const reasons = LEAVES.map(({ path }) => noEffectOf(study, path)).filter((one) => one?.kind === 'unused');
  expect([...new Set(reasons.map(({ reason }) => reason))]).toEqual(['the model does not use it']);
});

test('a change to any key changes the methods, unless the key is known to have no effect', () => {
  const unchanged = CHANGES.filter(({ changed }) => changed && textOf(changed) === textOf(DOCUMENT));
  expect(unchanged.map(keyOf), 'Describe these keys, or add them to noEffectOf or to NOT_IN_METHODS').toEqual([]);
  const stuck = CHANGES.filter(({ changed }) => !changed).map(keyOf);
  expect(
    stuck.filter((key) => !CANNOT_CHANGE_ALONE.test(key)),
    'No other valid value was found',
  ).toEqual([]);
});

/** Each sentence and each row of a table, up to the references. */
const statementsIn = (text) =>
  new Set(
    text
      .split('\n\nReferences\n')[0]
      .split('\n')
      .flatMap((line) => (line.includes('\t') ? line : line.split(/(?<=\.) (?=[A-Z\d])/))),
  );

test('when any key is a factor, nothing that is true of only one of its levels is stated as a fact', () => {
  const ofBase = statementsIn(textOf(DOCUMENT));
  const factors = CHANGES.filter(
    ({ path, changed }) => changed && typeof resolveFactor(DOCUMENT, formatPath(path)) !== 'string',
  );
  const untrue = factors.flatMap(({ name, path, schema, value, changed }) => {
    const given = getAt(DOCUMENT, path) ?? schema.default;
    const values = [given, value].filter((one) => one !== undefined).map((one) => (isNaN(one) ? one : Number(one)));
    const ofOther = statementsIn(textOf(changed));
    const ofOneOnly = values.length === 2 ? ofBase.symmetricDifference(ofOther) : ofBase.difference(ofOther);
    const stated = statementsIn(textOfExperiment(DOCUMENT, { factors: [{ parameter: name, values }] }));
    return [...stated.intersection(ofOneOnly)].map((statement) => `${name}: ${statement}`);
  });
  expect(factors.length).toBeGreaterThan(250);
  expect(untrue).toEqual([]);
});
