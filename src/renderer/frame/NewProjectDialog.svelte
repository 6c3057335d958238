<script lang="ts">
  import type { StartingPoint } from '../welcome/starting-points.ts';
  import Dialog from '../shared/Dialog.svelte';
  import StartingPoints from '../welcome/StartingPoints.svelte';
  import type { Answerable } from '../shared/dialogs.svelte.ts';

  let { done }: Answerable<StartingPoint> = $props();
</script>

<Dialog title="What should the new project start from?" width={560} onclose={done}>
  <StartingPoints onchoose={done} />
  {#snippet actions()}<button type="button" onclick={() => done()}>Cancel</button>{/snippet}
</Dialog>
