<!-- Shows its children once a query has an answer, and the reason if it fails. -->
<script lang="ts" generics="Question, Answer">
  import type { Snippet } from 'svelte';
  import type { Query } from './query.svelte.ts';

  const { query, children }: { query: Query<Question, Answer>; children: Snippet<[Answer, Question]> } = $props();
</script>

{#if query.error}
  <p class="card" role="alert">{query.error}</p>
{:else if query.current}
  {@render children(query.current.answer, query.current.question)}
{:else}
  <div aria-busy="true"></div>
{/if}

<style>
  p {
    align-self: start;
    border-color: var(--error);
    background: var(--error-soft);
  }
</style>
