<script lang="ts">
  import { dialogs } from './dialogs.svelte.ts';
</script>

{#each dialogs.stack as dialog (dialog)}
  <dialog.component {...dialog.props} />
{/each}
