// Which treatment of the user's own counts belongs to which line of an experiment.
import type { Grouping } from '../../../analysis/experiments/grouping.ts';
import type { ExperimentOutline } from '../../../workbench/api/types.ts';
import { factorColumns, type Treatment, usualLevelOf } from '../../counts/treatments/factor-columns.ts';
import type { ParameterChoice } from '../design/parameter-choices.ts';

/**
 * For each line: the name of the one counted treatment that has the settings of one of the line's own treatments.
 * What a counted treatment does not set has its value in the study, as `choices` give it.
 */
export function countsOfLines(
  { factors }: Pick<ExperimentOutline, 'factors'>,
  lines: Grouping['lines'],
  counted: readonly Treatment[],
  choices: readonly ParameterChoice[],
): (string | undefined)[] {
  const paths = factors.map(({ parameter }) => parameter);
  const usual = factorColumns(paths, choices).map(
    ({ path, owner }) =>
      usualLevelOf(path) ?? (new Set(owner?.current).size === 1 ? Number(owner!.current[0]) : undefined),
  );
  const comparable = counted.filter(({ set }) => Object.keys(set).every((path) => paths.includes(path)));
  const isSame = ({ set }: Treatment, treatment: number): boolean =>
    factors.every(
      ({ parameter, values, levels }, factor) =>
        (set[parameter] ?? usual[factor]) === (levels?.[values[treatment]] ?? values[treatment]),
    );
  return lines.map(({ treatments }) => {
    const same = comparable.filter((one) => treatments.some((treatment) => isSame(one, treatment)));
    return same.length === 1 ? same[0].name : undefined;
  });
}
