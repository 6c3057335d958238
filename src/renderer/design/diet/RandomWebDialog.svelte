<script lang="ts">
  import { connectanceObjection, connectanceRange, DIET_KEYS, drawRandomWeb } from '../../../params/edits/index.ts';
  import { ANIMALS_PATH, parseNumber } from '../../../params/index.ts';
  import DialogNumber from '../../shared/DialogNumber.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatNumber, plural } from '../../../analysis/format.ts';

  let { done }: Answerable = $props();

  const range = connectanceRange(editor.document);
  let connectanceText = $state(range ? String(Number(((range.min + range.max) / 2).toPrecision(2))) : '');
  let seedText = $state(String(1 + Math.floor(Math.random() * 9999)));

  const connectance = $derived(parseNumber(connectanceText) ?? NaN);
  const objection = $derived(connectanceObjection(editor.document, connectance));
  const seedFault = $derived(/^\s*\d{1,15}\s*$/.test(seedText) ? undefined : 'Give a whole number, in digits alone.');
  const links = $derived(Math.round(connectance * editor.document.world.life.animals.length ** 2));

  function onsubmit(): void {
    if (objection || seedFault) return;
    editor.edit('Draw a random web', (document) => drawRandomWeb(document, connectance, Number(seedText)), {
      path: [...ANIMALS_PATH, 0, DIET_KEYS.animals],
    });
    done();
  }
</script>

<Dialog title="Draw a random web" onclose={done} {onsubmit}>
  <p class="muted">
    This replaces all links among animals. Every hunter gets at least one grazer; the other links, cannibalism included,
    are equally likely. Who eats which fungus stays as it is.
  </p>
  <DialogNumber label="Animal connectance" fault={objection} bind:text={connectanceText} />
  <DialogNumber label="Seed of the draw" fault={seedFault} bind:text={seedText} />
  {#if range && !objection}
    <p class="muted small">
      That is {plural(links, 'link')}. These species allow a connectance from {formatNumber(range.min)} to {formatNumber(
        range.max,
      )}.
    </p>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="primary" disabled={Boolean(objection || seedFault)}>Draw</button>
  {/snippet}
</Dialog>
