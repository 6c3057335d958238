<!-- Gives a species its 14th trait, or takes it away. -->
<script lang="ts">
  import { hasEvolvingHeatTolerance, withHeatToleranceEvolving } from '../../../analysis/life/inheritance.ts';
  import { withValue } from '../../../params/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import type { Member } from '../form/cast.svelte.ts';

  const { member }: { member: Member } = $props();

  const LABEL = 'Heat tolerance varies and evolves';

  function set(evolves: boolean): void {
    const { path, node } = member;
    editor.edit(LABEL, (document) => withValue(document, path, withHeatToleranceEvolving(node, evolves)), { path });
  }
</script>

<label><input type="checkbox" bind:checked={() => hasEvolvingHeatTolerance(member.node), set} /> {LABEL}</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: 13px;
  }
</style>
