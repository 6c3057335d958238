<!-- Says which settings the chemostat weakens, while it is on. -->
<script lang="ts">
  import { chemostatMasking } from '../../../params/effects/index.ts';
  import { editor } from '../../state/editor.svelte.ts';

  const { settings }: { settings: string } = $props();

  let last: ReturnType<typeof chemostatMasking>;
  // A half-typed number leaves no study, and the note must not come and go with it.
  const masking = $derived.by(() => (last = editor.study ? chemostatMasking(editor.study) : last));
</script>

{#if masking}
  <p class="muted small">
    {settings} have {masking.effect}: {masking.cause}. A renewal of size 0 turns it off.
  </p>
{/if}

<style>
  p {
    margin: 4px 0 6px;
  }
</style>
