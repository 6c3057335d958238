<script lang="ts">
  import { finishTyping } from '../../shared/fields/typing.ts';
  import { simulation } from './simulation.svelte.ts';

  const { onstart }: { onstart: () => void } = $props();

  async function onclick(): Promise<void> {
    if (simulation.progress) return simulation.stop();
    if (!(await finishTyping())) return;
    onstart();
    await simulation.start();
  }
</script>

<button class:primary={!simulation.progress} {onclick}>
  {simulation.progress ? 'Stop simulating' : 'Simulate my treatments'}
</button>
