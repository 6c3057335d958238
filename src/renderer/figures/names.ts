// Names and other text, made to fit in a figure.

/** Cuts a name that would crowd out the figure, in the middle, since names often differ only at their ends. */
export function shorten(text: string, most = 26): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const tail = Math.floor(most / 3);
  return `${characters.slice(0, most - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
}

/** A species' name is stored with underscores between its words. */
export const withSpaces = (name: string): string => name.replace(/(?<=[\p{L}\p{N}.])_(?=[\p{L}\p{N}])/gu, ' ');

/** Shortens the names that are too long, unless two would then look the same. */
export function fitNames(names: readonly string[], most: number): string[] {
  const fitted = names.map((name) => shorten(withSpaces(name), most));
  return new Set(fitted).size === new Set(names).size ? fitted : [...names];
}

/** Breaks a name at the space nearest to its middle. */
export function inTwoLines(name: string): string[] {
  const offCentre = (index: number): number => Math.abs(index - name.length / 2);
  const [space] = [...name.matchAll(/ /g)].map(({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  return space === undefined ? [name] : [name.slice(0, space), name.slice(space + 1)];
}

/** Follows the name of a species that has died out. */
export const GONE = '†';
