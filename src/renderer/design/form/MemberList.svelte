<!-- The species or the fungi, one of them chosen. -->
<script lang="ts">
  import { cast, type Member } from './cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { screenOf, selection } from './selection.svelte.ts';
  import Swatch from '../../shared/Swatch.svelte';

  let { label, chosen }: { label: string; chosen: Member } = $props();

  const members = $derived(cast[chosen.kingdom]);
  const problems = $derived(
    Map.groupBy(
      editor.problemsUnder(chosen.path.slice(0, -1)).filter(({ path }) => screenOf(path) !== 'diet'),
      ({ path }) => path[chosen.path.length - 1],
    ),
  );
  const id = $props.id();
  const active = $derived(`${id}-${chosen.index}`);

  $effect(() => document.getElementById(active)?.scrollIntoView({ block: 'nearest' }));

  function onkeydown(event: KeyboardEvent): void {
    const next = { ArrowDown: chosen.index + 1, ArrowUp: chosen.index - 1, Home: 0, End: members.length - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    if (members[next]) selection[chosen.kingdom] = next;
  }
</script>

<div class="card scrolls" role="listbox" tabindex="0" aria-label={label} aria-activedescendant={active} {onkeydown}>
  {#each members as member (member.index)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="{id}-{member.index}"
      role="option"
      aria-selected={member.index === chosen.index}
      title={member.title}
      onclick={() => (selection[chosen.kingdom] = member.index)}
    >
      <Swatch {member} />
      <span>{member.title}</span>
      <ProblemMark problems={problems.get(member.index) ?? []} />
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
