<!-- A parameter's plain name, with its key in the file beneath on request, and its help beside. -->
<script lang="ts">
  import Help from './Help.svelte';
  import { keys } from './keys.svelte.ts';

  interface Props {
    label: string;
    key: string;
    help: string;
    helpId: string;
    /** Follows the key: a unit, where there is no room for it after the value, or a word of caution. */
    aside?: string;
    /** The id of the input that it names. */
    names?: string;
  }
  let { label, key, help, helpId, aside, names }: Props = $props();

  /** Where a long key may break. */
  const words = $derived(key.split(/(?<=[a-z])(?=[A-Z])/));
</script>

<div class="caption">
  <div>
    {#if names}<label for={names}>{label}</label>{:else}<span class="label">{label}</span>{/if}
    <span class="key">
      {#if keys.areShown}<code>
          {#each words as word, index (index)}{word}<wbr />{/each}
        </code>{aside ? ' · ' : ''}{/if}{aside}
    </span>
  </div>
  <Help {label} text={help} id={helpId} />
</div>

<style>
  .caption {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-width: 0;
  }
  label,
  .label {
    display: block;
    font-size: 13px;
    line-height: 17px;
  }
  .key {
    display: block;
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
    overflow-wrap: anywhere;
  }
  code {
    font-size: 10.5px;
  }
</style>
