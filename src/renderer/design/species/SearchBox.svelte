<script lang="ts">
  import { selection } from '../form/selection.svelte.ts';
</script>

<input type="search" aria-label="Find a parameter" placeholder="Find a parameter" bind:value={selection.search} />

<style>
  input {
    width: 210px;
  }
  ::placeholder {
    color: var(--muted);
  }
</style>
