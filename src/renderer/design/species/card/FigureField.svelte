<!-- One figure of the card. What is typed counts once the field is left, or on Enter. -->
<script lang="ts">
  import type { FigureInfo } from '../../../../analysis/life/figures.ts';
  import { parseNumber, type Problem } from '../../../../params/index.ts';
  import TypedField from '../../../shared/fields/TypedField.svelte';
  import Icon from '../../../shared/Icon.svelte';
  import Notes from '../../../shared/Notes.svelte';

  interface Props {
    info: Pick<FigureInfo, 'label' | 'unit' | 'whole'>;
    /** Empty where the species has no such figure. */
    shown: string;
    /** What stands in the place of a figure that the species lacks. */
    absence: string;
    /** It was typed, and later fits keep it. Undefined where the field only repeats a figure in another unit. */
    isKept?: boolean;
    /** It is in the way of a figure that was just refused. */
    isInConflict?: boolean;
    /** Why what was just typed here was refused. */
    refusal?: string;
    /** What was typed, where the field does not show that. */
    note?: string;
    onfit: (value: number) => void;
    onrelease: () => void;
  }
  const { info, shown, absence, isKept, isInConflict, refusal, note, onfit, onrelease }: Props = $props();

  const id = $props.id();
  const { label, unit, whole } = $derived(info);
  const problems: Pick<Problem, 'severity' | 'message'>[] = $derived(
    refusal ? [{ severity: 'error', message: `${refusal} Nothing was changed.` }] : [],
  );
</script>

<div class="figure">
  <label for={id}>{label}</label>
  <TypedField
    {id}
    class={{ kept: isKept, conflict: isInConflict || refusal }}
    kind={whole ? 'integer' : 'number'}
    text={shown}
    placeholder={absence}
    aria-describedby="{id}-refusal {id}-note"
    onenter={(text) => (text.trim() === '' ? onrelease() : onfit(parseNumber(text) ?? NaN))}
  />
  <span class="muted small">{unit}</span>
  {#if isKept || (isKept === false && shown)}
    <!-- Out of the tab order, since typing in the field and clearing it do the same. -->
    <button
      class="quiet"
      tabindex="-1"
      aria-label="Keep {label}"
      aria-pressed={isKept}
      title={isKept
        ? 'Later fits keep this figure. Click to let them change it.'
        : 'Click to make later fits keep this figure.'}
      onclick={() => (isKept ? onrelease() : onfit(Number(shown)))}
    >
      <Icon name="lock" size={14} />
    </button>
  {/if}
  <Notes {problems} id="{id}-refusal" />
  {#if note}<p class="muted small" id="{id}-note">{note}</p>{/if}
</div>

<style>
  .figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px 44px 24px;
    align-items: center;
    column-gap: 4px;
    padding: 1px 0;
    font-size: 13px;
  }
  .figure :global(input) {
    min-width: 0;
    min-height: 24px;
    padding-block: 1px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .figure :global(.kept) {
    font-weight: 700;
  }
  .figure :global(.conflict) {
    border-color: var(--error);
    background: var(--error-soft);
  }
  button {
    display: grid;
    place-items: center;
    min-height: 24px;
    padding: 0;
    color: var(--muted);
    opacity: 0;
  }
  .figure:hover button {
    opacity: 1;
  }
  .figure button[aria-pressed='true'] {
    border-color: transparent;
    background: none;
    color: var(--accent);
    opacity: 1;
  }
  p {
    grid-column: 1 / -1;
    margin: 0 0 2px;
  }
</style>
