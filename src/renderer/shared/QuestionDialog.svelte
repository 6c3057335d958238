<script lang="ts">
  import Dialog from './Dialog.svelte';
  import type { Answerable } from './dialogs.svelte.ts';
  import type { Question } from './question.ts';

  const { question, done }: { question: Question } & Answerable<string> = $props();
</script>

<Dialog title={question.title} width={500} onclose={() => question.escape && done(question.escape)}>
  <p>{question.message}</p>
  {#snippet actions()}
    {#each question.choices as { value, label, style } (value)}
      <!-- svelte-ignore a11y_autofocus -->
      <button type="button" class={style} autofocus={style === 'primary'} onclick={() => done(value)}>{label}</button>
    {/each}
  {/snippet}
</Dialog>

<style>
  p {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
</style>
