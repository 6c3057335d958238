// One colour for each species, the same on every screen and in both themes.
export type Role = 'hunter' | 'grazer' | 'fungus';

/**
 * Hunters are warm, grazers blue to violet, and fungi green. Each next colour is the farthest, in OKLab, from those
 * before it under normal vision, protanopia and deuteranopia alike, among colours that show on white and on near-black.
 */
export const ROLE_PALETTES: Record<Role, readonly string[]> = {
  hunter: '#d25f0f #aa1964 #e6aa00 #aa5f7d #e178a0 #ff7341 #b91e19 #d74155 #d27869 #f59682 #964641 #a55f32'.split(' '),
  grazer: '#1e78c3 #c89bff #694b96 #7d82fa #00a5cd #2d50be #55c3d2 #7d69a0 #6487b9 #6469e1 #5f9beb #8caae1'.split(' '),
  fungus: '#6e9b78 #555f14 #aab9a0 #3c8250 #78b973'.split(' '),
};

/** A colour for each role given, in order: the nth species of a role has that family's nth colour, round and round. */
export function speciesColors(roles: readonly Role[]): string[] {
  const taken = { hunter: 0, grazer: 0, fungus: 0 };
  return roles.map((role) => ROLE_PALETTES[role][taken[role]++ % ROLE_PALETTES[role].length]);
}
