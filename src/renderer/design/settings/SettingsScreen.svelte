<script lang="ts">
  import { SIMULATION_FIELDS } from '../../../params/index.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import FieldRow from '../form/FieldRow.svelte';
  import Screen from '../form/Screen.svelte';
  import Constants from './Constants.svelte';
  import SizeEstimate from './SizeEstimate.svelte';

  const WHEN_EMPTY: Record<string, string> = { seed: 'new for each run', maxPopulation: 'what fits in memory' };
  const GROUPS = [
    { title: 'Length and seed', fields: SIMULATION_FIELDS.filter(({ group }) => group === 'Run') },
    { title: 'Outputs', fields: SIMULATION_FIELDS.filter(({ group }) => group !== 'Run') },
  ];
</script>

<Screen title="Run settings" lead="How long a run lasts, what it writes, and what the model assumes.">
  <div class="stack run">
    <div class="card scrolls">
      {#each GROUPS as { title, fields } (title)}
        <FieldGroup {title} {fields} foldTitle="File names">
          {#snippet row(field)}<FieldRow {field} wide placeholder={WHEN_EMPTY[field.key]} />{/snippet}
        </FieldGroup>
      {/each}
    </div>
    <SizeEstimate />
  </div>
  <Constants />
</Screen>

<style>
  .run {
    flex: 1;
    max-width: 680px;
  }
  .card {
    flex: 1;
    padding: 12px 14px 4px;
  }
</style>
