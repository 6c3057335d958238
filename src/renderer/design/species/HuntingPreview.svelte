<script lang="ts">
  import { dietOf } from '../../../params/edits/index.ts';
  import { cast, type Member } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { runWeather } from '../form/run-weather.ts';
  import { settingOf } from '../form/setting.ts';
  import { atTemperature } from '../form/weather-marks.ts';
  import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
  import { huntingChances, lifeAt, sizesByInstar, soundSpecies } from './previews.ts';

  let { member }: { member: Member } = $props();

  let chosenInstar = $state(Infinity);
  let chosenPrey = $state<number>();

  const hunter = $derived(soundSpecies(member.node));
  const instar = $derived(Math.min(chosenInstar, hunter?.instars ?? 1));
  const diet = $derived(dietOf(member.node, 'animals'));
  const eaten = $derived(cast.animals.filter(({ name }) => diet.includes(name)));
  const prey = $derived(
    cast.animals[chosenPrey ?? -1] ?? eaten.find(({ role }) => role === 'grazer') ?? eaten[0] ?? member,
  );

  const setting = $derived(settingOf(editor.document));
  const hunted = $derived(soundSpecies(prey.node));
  const where = $derived(atTemperature(runWeather(editor.document).celsius));
  const obstacle = $derived.by(() => {
    if (!hunter || !hunted || Number.isNaN(setting.temperature)) return undefined;
    if (lifeAt(hunter, setting).appetite === undefined) return `${member.title} dies of heat ${where}.`;
    if (lifeAt(hunted, setting).appetite === undefined) return `${prey.title} dies of heat ${where}.`;
    return setting.temperature < (hunter.coldLimit ?? -Infinity) ? `${member.title} is dormant ${where}.` : undefined;
  });

  const spec = $derived.by((): ChartSpec | undefined => {
    const chances = hunter && hunted ? huntingChances(hunter, instar, hunted, setting) : [];
    if (!hunted || obstacle || chances.length === 0) return undefined;
    const x = chances.map(({ preyMass }) => preyMass);
    const masses = sizesByInstar(hunted).map(({ mass }) => mass);
    const [lightest, heaviest] = [Math.max(x[0], masses[0]), Math.min(x[x.length - 1], masses[masses.length - 1])];
    return {
      x: { label: 'Prey mass (mg)', log: true },
      y: { label: 'Chance', min: 0, max: 1 },
      series: [
        { label: 'Encounter, in one cell', color: 'var(--accent)', x, y: chances.map(({ encounter }) => encounter) },
        { label: 'Kill, once met', color: 'var(--text)', dashed: true, x, y: chances.map(({ kill }) => kill) },
      ],
      guides: lightest <= heaviest ? [{ axis: 'x', value: lightest, to: heaviest, label: prey.title }] : [],
    };
  });
</script>

{#if member.role === 'hunter'}
  <Preview
    title="Chances by prey size"
    source="{member.title} instar {instar} on {prey.title}"
    subtitle={spec && where}
    {spec}
    absence={obstacle}
    legend
    note="Both animals are hungry, have no stress from predators, and are in the middle of every trait range. The shading covers the prey’s instars. The curves end at the heaviest prey attacked."
  >
    <div class="row small">
      <label>
        Instar
        <select bind:value={() => instar, (to) => (chosenInstar = to)}>
          {#each { length: hunter?.instars ?? 1 }, molts (molts)}<option value={molts + 1}>{molts + 1}</option>{/each}
        </select>
      </label>
      <label>
        hunting
        <select bind:value={() => prey.index, (to) => (chosenPrey = to)}>
          {#each cast.animals as { index, title } (index)}<option value={index}>{title}</option>{/each}
        </select>
      </label>
    </div>
  </Preview>
{:else}
  <p class="card muted">{member.title} does not hunt, so the settings of hunting have no effect on it.</p>
{/if}

<style>
  .row select {
    max-width: 160px;
    min-height: 26px;
    margin-left: 2px;
    padding-block: 0;
  }
</style>
