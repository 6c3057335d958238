<script lang="ts">
  import Icon from './Icon.svelte';

  interface Props {
    /** Shows the next moment, and says whether there was one. `starting` is true for the first after a press. */
    advance: (starting: boolean) => boolean;
    disabled: boolean;
  }
  const { advance, disabled }: Props = $props();

  const STEP_MS = 280;
  let playing = $state(false);

  $effect(() => {
    if (!playing) return;
    const timer = setInterval(() => (playing = advance(false)), STEP_MS);
    return () => clearInterval(timer);
  });

  export function stop(): void {
    playing = false;
  }
</script>

<button
  {disabled}
  aria-label={playing ? 'Pause playback' : 'Play'}
  onclick={() => (playing = !playing && advance(true))}
>
  <Icon name={playing ? 'pause' : 'play'} size={14} />
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 30px;
    padding: 0;
    border-radius: 50%;
  }
</style>
