<!-- The options of a list. A value that is none of them shows as it is, or else as `blank`, and cannot be chosen again. -->
<script lang="ts">
  import type { Choice } from '../../../params/index.ts';

  let { choices, text, blank }: { choices: Choice[]; text: string; blank: string } = $props();
</script>

{#if !choices.some(({ value }) => value === text)}<option value={text} disabled>{text || blank}</option>{/if}
{#each choices as { value, label } (value)}<option {value}>{label}</option>{/each}
