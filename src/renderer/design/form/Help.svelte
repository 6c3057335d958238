<!-- Help for a field, shown while its question mark is pointed at, or on F1 in the field. -->
<script lang="ts">
  import Icon from '../../shared/Icon.svelte';

  interface Props {
    label: string;
    text: string;
    /** The field names this as its description. */
    id: string;
    /** With no field to press F1 in, the question mark is in the tab order itself. */
    alone?: boolean;
  }
  let { label, text, id, alone }: Props = $props();

  const WIDTH = 320;
  let button: HTMLElement;
  let place = $state<string>();

  function show(): void {
    const { left, top, bottom } = button.getBoundingClientRect();
    const side = bottom < innerHeight - 200 ? `top: ${bottom + 4}px` : `bottom: ${innerHeight - top + 4}px`;
    place = `${side}; left: ${Math.max(8, Math.min(left - 40, innerWidth - WIDTH - 8))}px; width: ${WIDTH}px`;
  }
  const hide = (): void => (place = undefined);

  function onkeydown(event: KeyboardEvent): void {
    const isOurs = event.key === 'F1' && (event.target as Element).matches(`[aria-describedby~="${id}"]`);
    if (!isOurs) return hide();
    event.preventDefault();
    event.stopPropagation();
    show();
  }
</script>

<svelte:window onkeydowncapture={onkeydown} onpointerdown={hide} onscrollcapture={hide} />

<button
  bind:this={button}
  type="button"
  class="quiet"
  tabindex={alone ? 0 : -1}
  aria-label="About {label}"
  aria-describedby={id}
  onclick={show}
  onpointerenter={show}
  onpointerleave={hide}
  onfocus={show}
  onblur={hide}
>
  <Icon name="help" size={15} />
</button>
<span {id} role="tooltip" hidden={!place} style={place}>{text}</span>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    min-height: 24px;
    padding: 0;
    color: var(--muted);
    cursor: help;
  }
  [role='tooltip'] {
    position: fixed;
    z-index: 20;
    padding: 9px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font-size: 13px;
    font-weight: 400;
    white-space: pre-line;
    pointer-events: none;
  }
</style>
