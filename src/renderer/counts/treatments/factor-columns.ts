// The columns of the table of treatments: one for each thing that any treatment changes in the study.
import type { CountsRecord } from '../../../workbench/api/types.ts';
import type { Owner, ParameterChoice } from '../../experiments/design/parameter-choices.ts';

export type Treatment = CountsRecord['treatments'][number];

export interface FactorColumn {
  path: string;
  /** Both are absent where the study no longer has this parameter. */
  choice?: ParameterChoice;
  owner?: Owner;
}

export const pathOf = ({ parameter }: ParameterChoice, { selector }: Owner): string =>
  parameter.replace('[*]', () => `[${selector}]`);

export function factorColumns(paths: readonly string[], choices: readonly ParameterChoice[]): FactorColumn[] {
  const known = new Map(
    choices.flatMap((choice) => choice.owners.map((owner) => [pathOf(choice, owner), { choice, owner }] as const)),
  );
  // Where a study has only one food, fungus or species, the picker writes a star in place of its name.
  const ofOnlyOwner = (path: string): Omit<FactorColumn, 'path'> | undefined => {
    const found = known.get(path.replace(/\[.*?]/s, '[*]'));
    return found?.choice.owners.length === 1 ? found : undefined;
  };
  return paths.map((path) => ({ path, ...(known.get(path) ?? ofOnlyOwner(path)) }));
}

/** The level that a factor has in a treatment that does not set it, where that is certain. */
export const usualLevelOf = (path: string): string | undefined =>
  path.endsWith('].present') ? 'present' : path.endsWith('].on') ? 'on' : undefined;

export const pathsIn = (treatments: readonly Treatment[]): string[] => [
  ...new Set(treatments.flatMap(({ set }) => Object.keys(set))),
];

/** Without a value, the treatment leaves that parameter as the study has it. */
export function withSetting({ name, set }: Treatment, path: string, value?: number | string): Treatment {
  const others = Object.fromEntries(Object.entries(set).filter(([key]) => key !== path));
  return { name, set: value === undefined ? others : { ...set, [path]: value } };
}

/** The groups of treatments that the simulation cannot tell apart. */
export function alikeTreatments(treatments: readonly Treatment[]): string[][] {
  const groups = Map.groupBy(treatments, ({ set }) => JSON.stringify(Object.entries(set).sort()));
  return [...groups.values()].filter(({ length }) => length > 1).map((group) => group.map(({ name }) => name));
}

export function describeAlike(treatments: readonly Treatment[]): string[] {
  return alikeTreatments(treatments)
    .slice(0, 3)
    .map((names) => {
      const listed =
        names.length > 3
          ? [...names.slice(0, 2).map((name) => `“${name}”`), `${names.length - 2} more treatments`]
          : names.map((name) => `“${name}”`);
      return `${new Intl.ListFormat('en').format(listed)} have the same settings, so the simulation does not tell them apart.`;
    });
}
