<!-- One figure of the card. What is typed counts once the field is left, or on Enter. -->
<script lang="ts">
  import { type FigureKey, FIGURES } from '../../../../analysis/life/figures.ts';
  import { figureText } from '../../../../analysis/life/wording.ts';
  import { parseNumber } from '../../../../params/index.ts';
  import { isAmbiguousWhole } from '../../../../tables/values.ts';

  interface Props {
    key: FigureKey;
    value: number | null;
    /** What stands in the place of a figure that the species lacks. */
    absence: string;
    onfit: (value: number) => void;
    onfault: (message: string) => void;
  }
  const { key, value, absence, onfit, onfault }: Props = $props();

  const id = $props.id();
  const { label, unit, min, max, whole } = $derived(FIGURES[key]);
  const shown = $derived(figureText(key, value));

  function onchange({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const typed = whole && isAmbiguousWhole(field.value) ? NaN : (parseNumber(field.value) ?? NaN);
    if (typed >= min && typed <= max && (!whole || Number.isInteger(typed))) onfit(typed);
    else if (field.value.trim() !== '')
      onfault(`${label} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
    // The fit may have come to the figure that was there before.
    field.value = shown;
  }
</script>

<div>
  <label for={id}>{label}</label>
  <!-- The mark makes Undo the study's, and not the field's own. -->
  <input {id} data-path="" inputmode="decimal" autocomplete="off" value={shown} placeholder={absence} {onchange} />
  <span class="muted small">{unit}</span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px 48px;
    align-items: center;
    gap: 6px;
    padding: 1px 0;
    font-size: 13px;
  }
  div input {
    min-width: 0;
    min-height: 25px;
    padding-block: 1px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
