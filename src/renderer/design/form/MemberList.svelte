<!-- The species, or the fungi and foods, with one of them chosen. -->
<script lang="ts">
  import type { Member } from './cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { screenOf, selection } from './selection.svelte.ts';
  import Swatch from '../../shared/Swatch.svelte';

  let { label, members, chosen }: { label: string; members: Member[]; chosen: Member } = $props();

  const problems = $derived(
    Map.groupBy(
      editor.problems.filter(({ path }) => screenOf(path) !== 'diet'),
      ({ path }) => path.slice(0, chosen.path.length).join(),
    ),
  );
  const id = $props.id();
  const place = $derived(members.findIndex(({ path }) => path === chosen.path));
  const active = $derived(`${id}-${place}`);

  $effect(() => document.getElementById(active)?.scrollIntoView({ block: 'nearest' }));

  function onkeydown(event: KeyboardEvent): void {
    const next = { ArrowDown: place + 1, ArrowUp: place - 1, Home: 0, End: members.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (members[next]) selection.choose(members[next]);
  }
</script>

<div class="card scrolls" role="listbox" tabindex="0" aria-label={label} aria-activedescendant={active} {onkeydown}>
  {#each members as member, row (row)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="{id}-{row}"
      role="option"
      aria-selected={row === place}
      title={member.title}
      onclick={() => selection.choose(member)}
    >
      <Swatch {member} />
      <span>{member.title}</span>
      <ProblemMark problems={problems.get(member.path.join()) ?? []} />
    </div>
  {/each}
</div>

<style>
  [role='listbox'] {
    flex: none;
    width: clamp(150px, 13vw, 240px);
    padding: 5px;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 28px;
    padding: 0 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--sunken);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    font-weight: 600;
  }
  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
