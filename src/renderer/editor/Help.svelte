<!-- A parameter's help, shown while its question mark is pointed at or has the focus. -->
<script lang="ts">
  import Icon from '../shared/Icon.svelte';

  /** `id` lets the field name the text as its description. */
  let { label, text, id }: { label: string; text: string; id: string } = $props();

  const WIDTH = 320;
  let place = $state<string>();

  function show({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, top, bottom } = currentTarget.getBoundingClientRect();
    const side = bottom < innerHeight - 180 ? `top: ${bottom}px` : `bottom: ${innerHeight - top}px`;
    place = `${side}; left: ${Math.max(8, Math.min(left - 40, innerWidth - WIDTH - 8))}px; width: ${WIDTH}px`;
  }
  const hide = (): void => (place = undefined);
</script>

<span class="help" role="presentation" onpointerenter={show} onpointerleave={hide}>
  <button
    type="button"
    class="quiet"
    aria-label="About {label}"
    aria-describedby={id}
    onclick={show}
    onfocus={show}
    onblur={hide}
    onkeydown={({ key }) => key === 'Escape' && hide()}
  >
    <Icon name="help" size={15} />
  </button>
  <span {id} role="tooltip" hidden={!place} style={place}>{text}</span>
</span>

<style>
  .help {
    display: inline-flex;
    flex: none;
  }
  button {
    display: grid;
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
  }
</style>
