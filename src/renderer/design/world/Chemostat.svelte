<!-- The chemostat's two modes as a choice. The file tells them apart by an interval of 0. -->
<script lang="ts">
  import { numberAt } from '../../../params/edits/index.ts';
  import type { Field } from '../../../params/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import FieldRow from '../form/FieldRow.svelte';
  import { fieldsInUse } from '../form/fields-in-use.svelte.ts';
  import ChemostatNote from './ChemostatNote.svelte';

  let { fields }: { fields: Field[] } = $props();

  const id = $props.id();
  const isInUse = fieldsInUse();
  const [interval, threshold] = $derived(
    ['timelapseForChemostatEffect', 'thresholdForChemostatEffect'].map(
      (key) => fields.find((field) => field.key === key) as Field,
    ),
  );
  /** A 0 typed on the way to another number must not take the box away. */
  let typing = $state(false);
  let lastDays = 1;

  const days = $derived(numberAt(editor.document, interval.path));
  const whenLow = $derived(days === 0 && !typing);
  const unused = $derived(whenLow ? interval : threshold);
  const shown = $derived(fields.filter((field) => field !== unused || editor.problemsUnder(field.path).length > 0));

  function choose(low: boolean): void {
    if (days > 0) lastDays = days;
    editor.set('Chemostat mode', interval.path, String(low ? 0 : lastDays));
  }
</script>

<FieldGroup title="Renewal of fungus (chemostat)" fields={shown}>
  {#if isInUse(interval.path)}
    <div class="row" role="radiogroup" aria-label="When fungus is renewed">
      <label>
        <input type="radio" name={id} checked={!whenLow} onchange={() => choose(false)} />At regular intervals
      </label>
      <label><input type="radio" name={id} checked={whenLow} onchange={() => choose(true)} />When it runs low</label>
    </div>
  {/if}
  {#snippet row(field)}
    <div onfocusin={() => (typing = field === interval)} onfocusout={() => (typing = false)}><FieldRow {field} /></div>
  {/snippet}
</FieldGroup>
<ChemostatNote settings="The fungi’s growth settings, and the effect of humidity on growth," />

<style>
  .row {
    gap: 18px;
    margin: 4px 0 2px;
    font-size: 13px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }
  input {
    margin: 0;
  }
</style>
