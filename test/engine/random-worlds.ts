// Valid worlds of every kind, small enough to check after each phase.
import * as fc from 'fast-check';
import { changed, FUNGUS, MITE, range, SPIDER, SPRINGTAIL, thermalShift, WORM } from './worlds.ts';

const whole = (min, max) => fc.integer({ min, max });
/** In even steps, the ends included. */
const real = (min, max) => whole(0, 20).map((step) => Number((min + ((max - min) * step) / 20).toPrecision(6)));
const oneOf = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });

function patches(amount) {
  const ball = { xPos: whole(-1, 4), yPos: whole(0, 3), zPos: whole(0, 2), radius: real(0, 6) };
  const patch = fc.oneof(
    record({ type: oneOf('homogeneous'), value: amount }),
    record({ type: oneOf('sphere'), ...ball, value: amount }),
    record({ type: oneOf('gaussian'), ...ball, amplitude: amount, sigma: oneOf(0.2, 3, 30) }),
    record({
      type: oneOf('randomGaussian'),
      ...{ numberOfPatches: whole(0, 5), patchesRadius: real(1, 5), maxSigma: oneOf(0.5, 20), maxAmplitude: amount },
      ...{ useRandomSigma: fc.boolean(), useRandomAmplitude: fc.boolean() },
    }),
  );
  return fc.array(patch, { minLength: 1, maxLength: 3 });
}

const soil = record({
  dimensions: fc.oneof(
    { arbitrary: fc.constant({ width: 1, length: 1, depth: 1 }), weight: 1 },
    { arbitrary: record({ width: whole(1, 6), length: whole(1, 5), depth: whole(1, 3) }), weight: 4 },
  ),
  moisture: record({ patches: patches(real(80, 92)) }),
  temperature: oneOf(-20, 5, 15, 18, 18, 25, 31, 60),
  minK: oneOf(0, 0.01),
  maxK: oneOf(0.01, 0.1, 0.3),
  timelapseForChemostatEffect: oneOf(0, 1, 1, 4),
  thresholdForChemostatEffect: real(0, 1),
  increaseForChemostatEffect: real(0, 2),
});

const fungus = (name) =>
  record({
    minimumFungus: oneOf(0, 0, 0.005),
    minHR: oneOf(0, 85),
    maxRScale: oneOf(0, 0.5, 20),
    zeroFungi: oneOf(3, 8),
    patches: patches(real(0, 2)),
  }).map((changes) => changed(FUNGUS, { name, ...changes }));

const food = (name) =>
  record({
    name: oneOf(name),
    start: oneOf(0, 0.1),
    supply: oneOf(0, 0.02),
    decay: oneOf(0, 0.1, 1),
    patches: patches(real(0, 2)),
  });

const realism = record({
  founderStage: oneOf('mixed', 'adult', 1),
  eggCost: oneOf(1, 3),
  eggHeatLimit: oneOf(20, 60),
  ...{
    eggDryBelow: oneOf(0.1, 100),
    eggDesiccation: oneOf(0, 1),
    dryBelow: oneOf(0.1, 90),
    dryAvoidance: oneOf(0, 8, 1000),
  },
  sizePerDegree: oneOf(-0.2, 0, 0.2),
  genetics: record({ heritability: oneOf(0, 0.3, 1), selectionWidth: oneOf(0, 0.01, 5) }),
});

const species = (name, animalNames, fungusNames) =>
  fc
    .tuple(
      oneOf(SPIDER, MITE, SPRINGTAIL, WORM),
      record({
        huntingMode: oneOf('active_hunting', 'sit_and_wait', 'does_not_hunt'),
        edibleAnimalSpecies: fc.subarray(animalNames),
        edibleFungusSpecies: fc.oneof(fc.constant(fungusNames), fc.subarray(fungusNames)),
        genetics: record({
          NumberOfLoci: oneOf(1, 2, 5, 20),
          NumberOfAlleles: oneOf(1, 2, 10, 256),
          traitsPerModule: oneOf(1, 3, 5, 13),
        }),
        correlationCoeficientRHO: real(-1, 1),
        restrict: real(0, 1),
        numberOfInstars: whole(1, 5),
        maxReproductionEvents: whole(1, 4),
        forControlingDryBodyMass: oneOf(1, 0.3),
        probabilityDeathFromBackground: oneOf(0, 0, 0.03, 1),
        deadlyTank: oneOf(0, 0.1),
        keepForSurv: oneOf(0, 3),
        assignedForReproduction: oneOf(0, 0.9),
        percentOfTimeSinceLastInstar: oneOf(0, 0.9, 3),
        alphaForPredation: oneOf(1, 1.002, 2),
      }),
      fc.oneof(fc.constant({}), realism),
      oneOf({}, thermalShift(-3, 3), thermalShift(-30, 30)),
    )
    .map(([base, ...changes]) => [{ name }, ...changes].reduce((one, more) => changed(one, more), base));

const model = record({
  maxSteps: oneOf(1, 5, 20),
  maxInspections: oneOf(1, 200),
  maxDigestDays: oneOf(0, 3),
  mateRadius: oneOf(0, 10),
  fearFloor: oneOf(0, 0.1),
});

/** Designs for `documentOf`. */
export const randomDesigns = fc
  .tuple(oneOf(0, 1, 2, 3, 3, 4), oneOf(0, 1, 1, 2, 3), oneOf(0, 0, 1, 2))
  .chain(([animals, fungi, foods]) => {
    const animalNames = range(animals).map((index) => `animal${index}`);
    const fungusNames = range(fungi).map((index) => `fungus${index}`);
    const foodNames = range(foods).map((index) => `food${index}`);
    return record({
      soil,
      model,
      founders: oneOf(1, 2, 40, 150),
      fungi: fc.tuple(...fungusNames.map(fungus)),
      foods: fc.tuple(...foodNames.map(food)),
      animals: fc.tuple(...animalNames.map((name) => species(name, animalNames, [...fungusNames, ...foodNames]))),
    });
  });
