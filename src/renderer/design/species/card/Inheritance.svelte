<!-- How much of a species' variation is inherited, and whether its heat tolerance is among its traits. -->
<script lang="ts">
  import { inheritanceText } from '../../../../analysis/life/wording.ts';
  import type { Species } from '../../../../params/index.ts';
  import type { Member } from '../../form/cast.svelte.ts';
  import FieldRow from '../../form/FieldRow.svelte';
  import { speciesField } from '../groups.ts';
  import HeatToleranceSwitch from '../HeatToleranceSwitch.svelte';

  const { member, species }: { member: Member; species?: Species } = $props();
</script>

<section class="card" aria-label="Evolution">
  <div class="fields">
    <FieldRow field={speciesField('genetics', 'heritability')} owner={member.path} compact />
    <HeatToleranceSwitch {member} />
  </div>
  {#if species}<p class="muted small">{inheritanceText(species)}</p>{/if}
</section>

<style>
  section {
    padding: 2px 12px 6px;
  }
  .fields {
    display: grid;
    grid-template-columns: 170px auto;
    align-items: center;
    gap: 24px;
  }
  p {
    margin: 0;
  }
</style>
