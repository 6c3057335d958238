<script lang="ts">
  import { selection } from '../form/selection.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
</script>

<TypedField
  type="search"
  aria-label="Find a parameter"
  placeholder="Find a parameter"
  style="flex: 0 1 210px; width: 210px; min-width: 90px"
  bind:text={selection.search}
/>
