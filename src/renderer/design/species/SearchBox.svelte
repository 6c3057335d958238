<script lang="ts">
  import { selection } from '../form/selection.svelte.ts';
</script>

<input type="search" aria-label="Find a parameter" placeholder="Find a parameter" bind:value={selection.search} />

<style>
  input {
    flex: 0 1 210px;
    width: 210px;
    min-width: 90px;
  }
  ::placeholder {
    color: var(--muted);
  }
</style>
