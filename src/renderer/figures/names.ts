// Names made short enough for a figure.

/** Cuts a name that would crowd out the figure, in the middle, since names often differ only at their ends. */
export function shorten(text: string, most = 26): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const tail = Math.floor(most / 3);
  return `${characters.slice(0, most - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
}

const GENUS = /^(\p{Lu})\p{Ll}{2,}[ _](?=\p{Ll}{4})/u;

/** Where some names are too long, Latin ones lose their genus to its initial, unless that would confuse two. */
export function fitNames(names: readonly string[], most: number): string[] {
  const abbreviated = names.map((name) => name.replace(GENUS, '$1. '));
  const helps = names.some(({ length }) => length > most) && new Set(abbreviated).size === new Set(names).size;
  const fitted = (helps ? abbreviated : names).map((name) => shorten(name, Math.max(most, 18)));
  return new Set(fitted).size === new Set(names).size ? fitted : [...names];
}

/** Follows the name of a species that has died out. */
export const GONE = '†';
