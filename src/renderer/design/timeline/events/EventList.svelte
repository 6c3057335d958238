<!-- The events in the order in which they act on a shared day, one of them chosen. It is also their keyboard. -->
<script lang="ts">
  import { range } from 'd3-array';
  import type { Problem } from '../../../../params/index.ts';
  import { type EventMark } from '../../../figures/charts/event-marks.ts';
  import { describeSchedule } from '../../../../write-up/schedule.ts';
  import ProblemMark from '../../../shared/ProblemMark.svelte';
  import type { Grip } from './changes.ts';

  interface Props {
    /** One that is in error is undefined. */
    marks: (EventMark | undefined)[];
    problemsOf: Map<string | number, Problem[]>;
    selected: number;
    onnudge: (grip: Grip, days: number) => void;
    ondelete: () => void;
    onopen: () => void;
  }
  let { marks, problemsOf, selected = $bindable(), onnudge, ondelete, onopen }: Props = $props();

  const ROW = 38;
  const LONG_STEP = 10;
  const id = $props.id();
  let list: HTMLElement;
  let height = $state(0);
  let scrolled = $state(0);

  /** Only the rows in view are made, and the chosen one. */
  const rows = $derived.by(() => {
    const inView = range(Math.floor(scrolled / ROW), Math.ceil((scrolled + height) / ROW));
    return [...new Set([...inView, selected])].filter((row) => row < marks.length).sort((a, b) => a - b);
  });

  export const focus = (): void => list.focus({ preventScroll: true });

  $effect(() => {
    list.scrollTop = Math.min(selected * ROW, Math.max(list.scrollTop, (selected + 1) * ROW - height));
  });

  function onkeydown(event: KeyboardEvent): void {
    const choose = (row: number) => () => (selected = Math.max(0, Math.min(marks.length - 1, row)));
    const nudge = (way: number) => () =>
      onnudge(event.shiftKey ? 'end' : 'whole', way * (event.ctrlKey || event.metaKey ? LONG_STEP : 1));
    const action = {
      ArrowUp: choose(selected - 1),
      ArrowDown: choose(selected + 1),
      PageUp: choose(selected - LONG_STEP),
      PageDown: choose(selected + LONG_STEP),
      Home: choose(0),
      End: choose(Infinity),
      ArrowLeft: nudge(-1),
      ArrowRight: nudge(1),
      Delete: ondelete,
      Backspace: ondelete,
      Enter: onopen,
    }[event.key];
    if (!action || event.altKey) return;
    event.preventDefault();
    action();
  }
</script>

<div
  role="listbox"
  tabindex="0"
  aria-label="List of events"
  aria-activedescendant="{id}-{selected}"
  bind:this={list}
  bind:clientHeight={height}
  onscroll={() => (scrolled = list.scrollTop)}
  {onkeydown}
>
  <div role="presentation" style:height="{marks.length * ROW}px"></div>
  {#each rows as row (row)}
    {@const mark = marks[row]}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="{id}-{row}"
      role="option"
      aria-selected={row === selected}
      aria-posinset={row + 1}
      aria-setsize={marks.length}
      title={mark?.effect}
      style:top="{row * ROW}px"
      style:height="{ROW}px"
      onclick={() => (selected = row)}
    >
      <span class="stripe" style:background={mark?.color}></span>
      <span class="words">
        <span>{mark?.label ?? `Event ${row + 1}`}</span>
        <span class="muted small">{mark ? describeSchedule(mark) : 'has an error'}</span>
      </span>
      <ProblemMark problems={problemsOf.get(row) ?? []} />
    </div>
  {/each}
</div>

<style>
  [role='listbox'] {
    position: relative;
    overflow-y: auto;
    border-radius: var(--radius);
    scrollbar-width: thin;
  }
  [role='option'] {
    position: absolute;
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    padding: 0 8px;
    border-radius: var(--radius);
    font-size: 13px;
    line-height: 16px;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--sunken);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  .stripe {
    flex: none;
    width: 4px;
    height: 26px;
    border-radius: 2px;
  }
  .words {
    display: grid;
    flex: 1;
  }
  .words span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
