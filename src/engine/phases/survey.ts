// Phase 6: each cell's residents are put in random order, some hide, and each species judges the cell's appeal.
import { Purpose, Random } from '../math/random.ts';
import { appeal, appealOfResource, moisturePreference } from '../model/movement.ts';
import { chanceOfHiding } from '../model/survival.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { moistureAt } from '../state/exposure.ts';
import { CLASS_SHIFT, collectPreyBounds, preyBoundsStart } from '../state/prey-bounds.ts';
import { bodyOf, massBitsOf, massOf, setHidden, speciesOf, voracityOf } from '../state/records.ts';
import type { World } from '../state/world.ts';

const random = new Random();
const hiding = new Random();

// These hold the mass and the number of each species in the current site.
const mass = new Float64Array(256);
const count = new Int32Array(256);
const present = new Int32Array(257);

// Appeal is computed for a chunk of sites at a time. These are indexed by the site's place in it, and then by guild.
const SITE_CHUNK = 64;
const food = new Float64Array(SITE_CHUNK * 256);
const threats = new Int32Array(SITE_CHUNK * 256);

const firstEntryOf = (site: number): number => Math.imul(site & (SITE_CHUNK - 1), active.world.guilds.count);

function countResidents(site: number, slice: number): void {
  const { residents, sites, preyBounds } = active.world;
  const { records } = residents;
  const { order } = residents.columns;
  const { firstSeat } = sites.columns;
  const { bySlice } = preyBounds;
  const end = firstSeat[site + 1];
  for (let seat = firstSeat[site]; seat < end; seat++) {
    const species = speciesOf(records, seat);
    mass[species] += massOf(records, seat);
    count[species]++;
    const bounds = preyBoundsStart(slice) + ((massBitsOf(records, seat) >> CLASS_SHIFT) << 1);
    if (voracityOf(records, seat) > bySlice[bounds]) bySlice[bounds] = voracityOf(records, seat);
    if (bodyOf(records, seat) > bySlice[bounds + 1]) bySlice[bounds + 1] = bodyOf(records, seat);
    order[seat] = seat;
  }
  if (end - firstSeat[site] > 1) random.open(site).shuffle(order, firstSeat[site], end);
}

/** The other residents of an animal's species crowd it, and compete with it for places to hide. */
function setCrowdingAndHiding(site: number): void {
  const { kinds, residents, sites } = active.world;
  const { records } = residents;
  const { kinMass } = residents.columns;
  const end = sites.columns.firstSeat[site + 1];
  for (let seat = sites.columns.firstSeat[site]; seat < end; seat++) {
    const species = speciesOf(records, seat);
    if (kinMass) kinMass[seat] = mass[species] - massOf(records, seat);
    setHidden(records, seat, hiding.once(seat) < chanceOfHiding(kinds[species].refuge, count[species]));
  }
}

/** Adds the residents to the food and the threats of each guild, and clears their counts for the next site. */
function addToGuilds(site: number): void {
  const { kinds, guilds } = active.world;
  const { attracted, scared } = guilds;
  const first = firstEntryOf(site);
  let found = 0;
  for (let species = 0; species < kinds.length; species++) {
    present[found] = species;
    found += +(count[species] > 0);
  }
  for (let i = 0; i < found; i++) {
    const species = present[i];
    for (let at = attracted.starts[species], end = attracted.starts[species + 1]; at < end; at++)
      food[first + attracted.members[at]] += mass[species];
    for (let at = scared.starts[species], end = scared.starts[species + 1]; at < end; at++)
      threats[first + scared.members[at]] += count[species];
    mass[species] = count[species] = 0;
  }
}

/** Adds the fungi and foods in a range of moist sites to the food of a guild. */
function addResources(guild: number, from: number, to: number): void {
  const { guilds, basal, weather } = active.world;
  const wetness = weather.wetness[0];
  for (const place of guilds.grazed[guild]) {
    const { mass, inedibleMass } = basal[place];
    for (let site = from; site < to; site++)
      food[firstEntryOf(site) + guild] += appealOfResource(mass[site], inedibleMass, wetness);
  }
}

function computeAppeal(guild: number, from: number, to: number): void {
  const { world } = active;
  const { guilds, sites } = world;
  const dryAvoidance = guilds.dryAvoidance[guild];
  const dryBelow = guilds.dryBelow[guild];
  for (let site = from; site < to; site++) {
    const at = firstEntryOf(site) + guild;
    const preference = world.rules.dryAvoidance
      ? moisturePreference(dryAvoidance, dryBelow, moistureAt(world, site))
      : 1;
    sites.byGuild.appeal[Math.imul(site, guilds.count) + guild] = appeal(food[at], threats[at]) * preference;
    food[at] = threats[at] = 0;
  }
}

function surveyResidents(from: number, to: number, slice: number): void {
  const { sites, rules } = active.world;
  const { firstSeat } = sites.columns;
  for (let site = from; site < to; site++) {
    if (firstSeat[site] === firstSeat[site + 1]) continue;
    countResidents(site, slice);
    if (rules.refuge || rules.crowding) setCrowdingAndHiding(site);
    addToGuilds(site);
  }
}

export function surveySites(from: number, to: number, slice: number): void {
  const { seed, today, grid, guilds } = active.world;
  random.key(seed, today.day, Purpose.Survey);
  hiding.key(seed, today.day, Purpose.Hiding);
  for (let start = from + 1; start <= to; start += SITE_CHUNK) {
    const end = Math.min(to + 1, start + SITE_CHUNK);
    surveyResidents(start, end, slice);
    for (let guild = 0; guild < guilds.count; guild++) {
      addResources(guild, start, Math.min(end, grid.moistSites + 1));
      computeAppeal(guild, start, end);
    }
  }
}

export function survey(world: World, crew: Crew): void {
  if (world.today.living === 0) return;
  const sites = world.sites.last;
  const slices = slicesFor(world.today.living + sites * world.kinds.length, 4096);
  crew.run(surveySites, sites, slices);
  collectPreyBounds(world.preyBounds, slices);
}
