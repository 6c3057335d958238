import type { NodeKind } from '../../analysis/webs/web.ts';

/** The attributes of an SVG rect: a circle for a grazer, and of the same area a diamond for a hunter and a square for a fungus or a food. */
export function nodeShape(
  kind: NodeKind,
  x: number,
  y: number,
  radius: number,
  margin = 0,
): Record<string, string | number> {
  const half = radius * (kind === 'grazer' ? 1 : 0.9) + margin;
  return {
    x: x - half,
    y: y - half,
    width: 2 * half,
    height: 2 * half,
    rx: half * (kind === 'grazer' ? 1 : 0.3),
    ...(kind === 'hunter' && { transform: `rotate(45 ${x} ${y})` }),
  };
}
