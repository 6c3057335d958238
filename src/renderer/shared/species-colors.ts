// One colour for each species, the same on every screen and in both themes.
import type { NodeKind } from '../../analysis/webs/web.ts';

export type Role = NodeKind;
type Family = Exclude<Role, 'food'>;

/**
 * Hunters are warm, grazers blue to violet, and fungi and foods green. Each next colour is the farthest, in OKLab, from those
 * before it under normal vision, protanopia and deuteranopia alike, among colours that show on white and on near-black.
 */
export const ROLE_PALETTES: Record<Family, readonly string[]> = {
  hunter: '#d25f0f #aa1964 #e6aa00 #aa5f7d #e178a0 #ff7341 #b91e19 #d74155 #d27869 #f59682 #964641 #a55f32'.split(' '),
  grazer: '#1e78c3 #c89bff #694b96 #7d82fa #00a5cd #2d50be #55c3d2 #7d69a0 #6487b9 #6469e1 #5f9beb #8caae1'.split(' '),
  fungus: '#6e9b78 #555f14 #aab9a0 #3c8250 #78b973'.split(' '),
};

type Rgb = number[];

const rgbOf = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const hexOf = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
const distance = (a: Rgb, b: Rgb): number => Math.hypot(...a.map((part, index) => part - b[index]));

/** Enough for the most species and fungi that a study can have. */
const BLEND_SHARES = [1, 2, 3, 4, 5, 6, 7].map((eighths) => eighths / 8);

/** The palette, and then blends of two of its colours, each the farthest from all before it. */
function extended(palette: readonly string[]): string[] {
  const colors = palette.map(rgbOf);
  const blends = colors
    .flatMap((a, index) => colors.slice(0, index).map((b) => [a, b]))
    .flatMap(([a, b]) => BLEND_SHARES.map((share) => a.map((part, at) => Math.round(part + share * (b[at] - part)))));
  let gaps = blends.map((blend) => Math.min(...colors.map((color) => distance(blend, color))));
  while (Math.max(...gaps) > 0) {
    const next = blends[gaps.indexOf(Math.max(...gaps))];
    colors.push(next);
    gaps = gaps.map((gap, index) => Math.min(gap, distance(blends[index], next)));
  }
  return colors.map(hexOf);
}

const families: Partial<Record<Family, string[]>> = {};

function colorOf(role: Family, place: number): string {
  const family =
    place < ROLE_PALETTES[role].length ? ROLE_PALETTES[role] : (families[role] ??= extended(ROLE_PALETTES[role]));
  return family[place % family.length];
}

/** A colour for each role given, in order: the nth species of a role has that family's nth colour. */
export function speciesColors(roles: readonly Role[]): string[] {
  const taken = { hunter: 0, grazer: 0, fungus: 0 };
  return roles.map((role) => (role === 'food' ? 'fungus' : role)).map((role) => colorOf(role, taken[role]++));
}
