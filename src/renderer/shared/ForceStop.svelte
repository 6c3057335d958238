<!-- Shown while something is pausing. Its button appears only once the pause is overdue. -->
<script lang="ts">
  import { attempt, confirm } from './messages.svelte.ts';

  let { name, stop }: { name: string; stop: () => Promise<unknown> } = $props();

  const PATIENCE_MS = 4000;
  let isOverdue = $state(false);

  $effect(() => {
    const timer = setTimeout(() => (isOverdue = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  });

  async function ask(): Promise<void> {
    const message =
      'A large run can take minutes to finish its day and save its place. If you stop it by force, Resume will go back to its last checkpoint, and reach the same results.';
    if (await confirm({ title: `Stop ${name} by force?`, message, action: 'Force stop' })) await attempt(stop);
  }
</script>

{#if isOverdue}<button class="danger" onclick={ask}>Force stop…</button>{/if}
