// What the headings of a table of counts usually mean, in English and in some other European languages.

/** `Life_Stage`, `lifeStage` and `Life stage (code)` all become `life stage`. */
export const plainHeading = (heading: string): string =>
  heading
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\s*[([].*/, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const WORDS = {
  treatment: 'treatments?|treat|trt|condition|behandlung|behandeling|variante|traitement|tratamiento|tratamento',
  replicate:
    'replicates?|replication|reps?|jar|box|pot|plot|core|cage|trap|vial|sample|block|[mi]\\w+cosm|wiederholung|réplicat?|r[eé]petition',
  day: 'days?|tage?|jours?|d[ií]as?|dag',
  date: 'dates?|datum|fecha|timestamp',
  week: 'weeks?|woche|semaine|semana',
  time: 'time|zeit',
  month: 'month|monat|mois|mes|maand',
  year: 'year|jahr|année|año|jaar',
  species: 'species|taxon|taxa|taxonnaam|scientific name|organism|art|soort|esp[eè]ce|esp[eé]cie',
  stage: 'stage|stadium|stade',
  count:
    'counts?|abundances?|number|num|n|individuals|anzahl|aantal|nombre|effectif|abundancia|density|dichte|dichtheid',
  area: 'area|surface|fläche',
  /** Columns that often tell treatments apart, where none is called so. */
  condition: 'group|temperature|temp|zone|site|habitat|dose|concentration|method|moisture',
  other:
    'notes?|comments?|remarks?|observer|counter|id|no|nr|code|order|total|sum|mean|sd|se|mass|biomass|weight|length|depth|ph|humidity|photo|survival|richness|hour|latitude|longitude|sex',
};
export type HeadingKind = keyof typeof WORDS;
const KINDS = Object.keys(WORDS) as HeadingKind[];

const patterns = (around: (words: string) => string): Record<HeadingKind, RegExp> =>
  Object.fromEntries(KINDS.map((kind) => [kind, new RegExp(around(WORDS[kind]))])) as Record<HeadingKind, RegExp>;
const WHOLE = patterns((words) => `^(${words})( (name|id|no|nr|number))?$`);
const PART = patterns((words) => `(^| )(${words})( |$)`);

/** Both take a plain heading. The first asks whether the heading is one of the usual words, and the second whether it has one. */
export const isHeading = (plain: string, kind: HeadingKind): boolean => WHOLE[kind].test(plain);
export const mentions = (plain: string, kind: HeadingKind): boolean => PART[kind].test(plain);

export const isUsualHeading = (plain: string): boolean => KINDS.some((kind) => isHeading(plain, kind));

export function areaUnitIn(heading: string): 'cm2' | 'm2' | undefined {
  const [, centi] = /(?:^|[^a-z]|per|\bn)(c?)m[ ^_.]?[-−⁻]?[2²]/i.exec(heading) ?? [];
  return centi === undefined ? undefined : centi ? 'cm2' : 'm2';
}

export const mayBeDensity = (heading: string): boolean =>
  areaUnitIn(heading) !== undefined || /densi|dichte|dichtheid/i.test(heading);
