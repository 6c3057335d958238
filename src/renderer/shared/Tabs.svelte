<!-- A row of tabs: <Tabs label="Views" tabs={[{ id, label }]} bind:selected />. The caller shows what is selected. -->
<script lang="ts" generics="Id extends string">
  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string }[];
    selected: Id;
    onchange?: (id: Id) => void;
  }
  let { label, tabs, selected = $bindable(), onchange }: Props = $props();
  let list: HTMLElement;

  function select(id: Id): void {
    selected = id;
    onchange?.(id);
  }

  function onkeydown(event: KeyboardEvent, at: number): void {
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const index = (next + tabs.length) % tabs.length;
    select(tabs[index].id);
    (list.children[index] as HTMLElement).focus();
  }
</script>

<div bind:this={list} role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      type="button"
      role="tab"
      aria-selected={tab.id === selected}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => select(tab.id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 2px;
    box-shadow: inset 0 -1px var(--line);
  }
  button {
    padding: 6px 12px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: var(--radius) var(--radius) 0 0;
    background: none;
    color: var(--muted);
    font-weight: 500;
    outline-offset: -2px;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
</style>
