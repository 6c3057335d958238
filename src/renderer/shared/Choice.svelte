<!-- A labelled drop-down list. -->
<script lang="ts" generics="Value">
  interface Props {
    label: string;
    /** Leaves the label to screen readers, where the options speak for themselves. */
    bare?: boolean;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }
  let { label, bare, options, value = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<span class="choice small">
  <label for={id} class="muted" class:visually-hidden={bare}>{label}</label>
  <select {id} bind:value>
    {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
  </select>
</span>

<style>
  .choice {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  .choice select {
    max-width: 200px;
    min-height: 26px;
    padding-block: 1px;
    text-overflow: ellipsis;
  }
</style>
