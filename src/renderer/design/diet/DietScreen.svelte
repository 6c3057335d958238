<script lang="ts">
  import type { Link } from '../../../analysis/webs/web.ts';
  import { connectanceRange, DIET_KEYS, dietOf } from '../../../params/edits/index.ts';
  import { ANIMALS_PATH } from '../../../params/index.ts';
  import { cast } from '../form/cast.svelte.ts';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import Help from '../form/Help.svelte';
  import ProblemItem from '../form/ProblemItem.svelte';
  import Screen from '../form/Screen.svelte';
  import { screenOf } from '../form/selection.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../../analysis/format.ts';
  import DietGraph from './DietGraph.svelte';
  import DietMatrix from './DietMatrix.svelte';
  import RandomWebDialog from './RandomWebDialog.svelte';

  const id = $props.id();
  const showDialog = useDialogs();
  let hovered = $state<number | null>();
  let matrix = $state<DietMatrix>();

  const links = $derived(
    cast.animals.flatMap(({ node, role, index }): Link[] => {
      const diet = {
        animals: new Set(role === 'hunter' ? dietOf(node, 'animals') : []),
        fungi: new Set(dietOf(node, 'fungi')),
        foods: new Set(dietOf(node, 'foods')),
      };
      return cast.all.flatMap(({ kingdom, name }, resource) =>
        diet[kingdom].has(name) ? [{ resource, consumer: index }] : [],
      );
    }),
  );
  const animalLinks = $derived(links.filter(({ resource }) => resource < cast.animals.length).length);
  const measures = $derived([
    {
      label: 'Animal connectance',
      value: formatNumber(animalLinks / cast.animals.length ** 2),
      help: `Links among animals, divided by the square of the number of animal species: ${animalLinks} / ${cast.animals.length}². Random webs and experiments use this one.`,
    },
    {
      label: 'Whole web',
      value: formatNumber(links.length / cast.all.length ** 2),
      help: `The connectance with fungi and foods counted too: ${links.length} / ${cast.all.length}².`,
    },
    {
      label: 'Links allowed',
      value: formatCount(links.length),
      help: `${animalLinks} among animals, and ${links.length - animalLinks} from fungi and foods. Cannibalism counts as a link. A run may leave some unused.`,
    },
  ]);
  const problems = $derived(editor.problems.filter(({ path }) => screenOf(path) === 'diet'));
  const canDraw = $derived(connectanceRange(editor.document) !== undefined);
</script>

<Screen title="Diet" lead="Who may eat whom. What is really eaten depends on size, speed and chance.">
  {#snippet actions()}
    {#if cast.animals.length > 0}
      <button
        disabled={!canDraw}
        title={canDraw ? undefined : 'A random web needs a hunter and a grazer.'}
        onclick={() => showDialog(RandomWebDialog, {})}
      >
        Draw a random web…
      </button>
    {/if}
  {/snippet}
  {#if cast.animals.length === 0}
    <div class="detail">
      <EmptyState
        icon="diet"
        title="Nobody to feed yet"
        message="Add some species, and then choose here what each one eats."
      >
        <button class="primary" onclick={() => navigation.go('species')}>Go to Species</button>
      </EmptyState>
    </div>
  {:else}
    <div class="card matrix">
      <div class="head">
        <h2>Who eats whom</h2>
        <code>{Object.values(DIET_KEYS).join(', ')}</code>
      </div>
      <DietMatrix bind:this={matrix} selected={hovered} />
    </div>
    <div class="side">
      <div class="card measures">
        {#each measures as { label, value, help }, index (label)}
          <div>
            <span class="muted small">{label}<Help {label} text={help} id="{id}-{index}" alone /></span>
            <output aria-label={label}>{value}</output>
          </div>
        {/each}
      </div>
      <DietGraph {links} bind:hovered />
      {#if problems.length > 0}
        <ul class="card scrolls" aria-label="Problems with diets">
          {#each problems as problem, index (index)}
            <ProblemItem
              {problem}
              mark={pathKey(problem.path)}
              onjump={() => matrix?.showEater(problem.path[ANIMALS_PATH.length] as number)}
            />
          {/each}
        </ul>
      {/if}
    </div>
  {/if}
</Screen>

<style>
  .matrix,
  .side {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 12px;
  }
  .matrix {
    gap: 6px;
    padding: 12px 12px 8px;
  }
  .side > :global(figure) {
    flex: 1;
  }
  .head {
    display: flex;
    align-items: baseline;
    gap: 10px;
  }
  h2 {
    font-size: 14px;
  }
  .measures {
    display: flex;
    justify-content: space-between;
    padding: 6px 16px 8px;
  }
  .measures span {
    display: flex;
    align-items: center;
  }
  output {
    font-size: 20px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    line-height: 24px;
  }
  ul {
    flex: none;
    max-height: 124px;
    margin: 0;
    padding: 4px 8px 4px 4px;
  }
</style>
