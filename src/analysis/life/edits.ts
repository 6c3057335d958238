// The edits that go through the life card: adding a species, and typing its figures.
import { dietOf, freeName, hunts, nameOf, withDiet, withEach, withInserted } from '../../params/edits/index.ts';
import { ANIMALS_PATH, type RunParams, textAt, withValue } from '../../params/index.ts';
import { fitOrRefuse, type Refusal } from './conflicts.ts';
import { type Asked, figureFault, type FigureKey, type Figures, figuresByCelsius, targetsOf } from './figures.ts';
import { speciesOfType } from './from-type.ts';
import { hasFittedScales } from './prey.ts';
import {
  constantsOf,
  grazedNames,
  preyOf,
  proposedPrey,
  soundSpecies,
  withFoundersFollowing,
  withHuntersRefitted,
  wouldEat,
} from './proposals.ts';
import { isHunter, type SpeciesType } from './species-types.ts';
import { standingFigures, typedFiguresOf, withTypedFigures } from './typed.ts';
import { withSpeciesWritten } from './writing.ts';

/** A grazer eats every fungus and food. Who hunts whom follows from their sizes, but a hunter set by hand is given no new prey. */
export function addSpecies(document: RunParams, type: SpeciesType): RunParams {
  const [first] = document.world.life.animals;
  const name = freeName(document, type.name);
  const node = {
    ...speciesOfType(document, type),
    name,
    ...(first && { ecosystemSize: textAt(first, ['ecosystemSize']) }),
  };
  const [added, constants] = [soundSpecies(node)!, constantsOf(document)];
  const fed = isHunter(type)
    ? withDiet(node, 'animals', proposedPrey(document, added, type.isCannibal))
    : withDiet(node, 'fungi', grazedNames(document));
  const hunted = withEach(document, ANIMALS_PATH, (other) => {
    const hunter = hunts(other) && soundSpecies(other);
    const takesIt = hunter && hasFittedScales(hunter) && wouldEat(hunter, added, constants);
    return takesIt ? withDiet(other, 'animals', [...dietOf(other, 'animals'), name]) : other;
  });
  return withHuntersRefitted(withInserted(hunted, ANIMALS_PATH, fed), name);
}

/** The figures of a species of the document at any temperature. The species must be free of errors. */
export function figuresIn(document: RunParams, index: number): (celsius: number) => Figures {
  const node = document.world.life.animals[index];
  return figuresByCelsius(soundSpecies(node)!, preyOf(document, node), constantsOf(document));
}

/** With a refusal, the document is the one that was given. */
export interface Typing {
  document: RunParams;
  refusal?: Refusal;
}

/** Types figures on a species' card. They and the figures typed before all hold, or nothing changes. */
export function typeFigures(document: RunParams, index: number, asked: Asked, celsius: number): Typing {
  const node = document.world.life.animals[index];
  const [species, diet, constants] = [soundSpecies(node), preyOf(document, node), constantsOf(document)];
  const fresh = targetsOf(asked, celsius);
  for (const { key, value } of fresh) {
    const message = species ? figureFault(key, value) : 'The life card needs a species that has no errors.';
    if (message) return { document, refusal: { key, conflicts: [], message } };
  }
  if (!species || fresh.length === 0) return { document };

  const standing = standingFigures(node, figuresByCelsius(species, diet, constants)).filter(
    ({ key }) => asked[key] === undefined,
  );
  const result = fitOrRefuse({ species, diet, asked, conditions: { constants, celsius }, standing });
  if (result.refusal) return { document, refusal: result.refusal };
  const written = withTypedFigures(withSpeciesWritten(node, result.fitted), [...standing, ...fresh]);
  const changed = withValue(document, [...ANIMALS_PATH, index], written);
  return { document: withFoundersFollowing(document, withHuntersRefitted(changed, species.name)) };
}

/** As `typeFigures`, but a refusal is thrown. */
export function withFigures(document: RunParams, index: number, asked: Asked, celsius: number): RunParams {
  const { document: typed, refusal } = typeFigures(document, index, asked, celsius);
  if (refusal) throw new Error(`${nameOf(document.world.life.animals[index])}: ${refusal.message}`);
  return typed;
}

/** Later fits may change this figure again. No parameter changes now. */
export function withFigureReleased(document: RunParams, index: number, key: FigureKey): RunParams {
  const node = document.world.life.animals[index];
  const others = typedFiguresOf(node).filter((typed) => typed.key !== key);
  return withValue(document, [...ANIMALS_PATH, index], withTypedFigures(node, others));
}
