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

// For the site at hand: two by species, and two by guild.
const mass = new Float64Array(256);
const count = new Int32Array(256);
const food = new Float64Array(256);
const threats = new Int32Array(256);
/** By fungus and food. */
const resourceAppeal = new Float64Array(256);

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
  random.open(site).shuffle(order, firstSeat[site], end);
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
    if (hiding.once(seat) < chanceOfHiding(kinds[species].refuge, count[species])) setHidden(records, seat);
  }
}

function computeAppeal(site: number): void {
  const { kinds, guilds, basal, grid, rules, sites, weather } = active.world;
  for (let species = 0; species < kinds.length; species++) {
    if (count[species] === 0) continue;
    const attracted = guilds.attracted[species];
    const scared = guilds.scared[species];
    const itsMass = mass[species];
    const itsCount = count[species];
    for (let i = 0; i < attracted.length; i++) food[attracted[i]] += itsMass;
    for (let i = 0; i < scared.length; i++) threats[scared[i]] += itsCount;
    mass[species] = count[species] = 0;
  }
  for (let f = 0; f < basal.length; f++)
    resourceAppeal[f] =
      site <= grid.moistSites ? appealOfResource(basal[f].mass[site], basal[f].inedibleMass, weather.wetness[0]) : 0;
  for (let guild = 0; guild < guilds.count; guild++) {
    const eaten = guilds.grazed[guild];
    let edible = food[guild];
    for (let i = 0; i < eaten.length; i++) edible += resourceAppeal[eaten[i]];
    const preference = rules.dryAvoidance
      ? moisturePreference(guilds.dryAvoidance[guild], guilds.dryBelow[guild], moistureAt(active.world, site))
      : 1;
    sites.byGuild.appeal[site * guilds.count + guild] = appeal(edible, threats[guild]) * preference;
    food[guild] = threats[guild] = 0;
  }
}

export function surveySites(from: number, to: number, slice: number): void {
  const { world } = active;
  random.key(world.seed, world.today.day, Purpose.Survey);
  hiding.key(world.seed, world.today.day, Purpose.Hiding);
  for (let site = from + 1; site <= to; site++) {
    countResidents(site, slice);
    if (world.rules.refuge || world.rules.crowding) setCrowdingAndHiding(site);
    computeAppeal(site);
  }
}

export function survey(world: World, crew: Crew): void {
  if (world.today.living === 0) return;
  const sites = world.sites.last;
  const slices = slicesFor(world.today.living + sites * world.kinds.length, 4096);
  crew.run(surveySites, sites, slices);
  collectPreyBounds(world.preyBounds, slices);
}
