<!-- A number asked for in a dialog, which is not a parameter of the study. -->
<script lang="ts">
  import Notes from './Notes.svelte';
  import TypedField from './fields/TypedField.svelte';

  let {
    label,
    unit = '',
    fault,
    text = $bindable(),
  }: { label: string; unit?: string; fault?: string; text: string } = $props();
  const id = $props.id();
</script>

<div class="number">
  <label for={id}>{label}</label>
  <TypedField
    {id}
    kind="number"
    aria-invalid={fault ? true : undefined}
    aria-describedby="{id}-notes"
    bind:text
    onfocus={({ currentTarget }) => currentTarget.select()}
  />
  <span class="muted small">{unit}</span>
  <Notes id="{id}-notes" problems={fault ? [{ severity: 'error', message: fault }] : []} />
</div>

<style>
  .number {
    display: grid;
    grid-template-columns: 1fr 90px 40px;
    align-items: center;
    column-gap: 8px;
  }
  .number :global(input) {
    min-width: 0;
    text-align: right;
  }
  .number :global(input[aria-invalid]) {
    border-color: var(--error);
    outline-color: var(--error);
  }
</style>
