<!-- One figure of the card. What is typed counts once the field is left, or on Enter. -->
<script lang="ts">
  import { type FigureKey, FIGURES } from '../../../../analysis/life/figures.ts';
  import { figureText } from '../../../../analysis/life/wording.ts';
  import { parseNumber } from '../../../../params/index.ts';
  import TypedField from '../../../shared/fields/TypedField.svelte';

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

  function onenter(text: string): void {
    const typed = parseNumber(text) ?? NaN;
    if (text.trim() === '') return;
    if (typed >= min && typed <= max && (!whole || Number.isInteger(typed))) onfit(typed);
    else onfault(`${label} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
  }
</script>

<div>
  <label for={id}>{label}</label>
  <TypedField {id} kind={whole ? 'integer' : 'number'} text={shown} placeholder={absence} {onenter} />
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
  div :global(input) {
    min-width: 0;
    min-height: 25px;
    padding-block: 1px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
