<!-- What each treatment in the counts means for the study: a row for each treatment, and a column for each factor. -->
<script lang="ts">
  import { parseNumber } from '../../../tables/values.ts';
  import { parameterChoices } from '../../experiments/design/parameter-choices.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import Icon from '../../shared/Icon.svelte';
  import { attempt, toast } from '../../shared/messages.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { counts, treatmentLabel } from '../../state/counts.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import {
    describeAlike,
    type FactorColumn,
    factorColumns,
    pathsIn,
    type Treatment,
    usualLevelOf,
    withSetting,
  } from './factor-columns.ts';
  import FactorDialog from './FactorDialog.svelte';

  const { treatments, readOnly }: { treatments: Treatment[]; readOnly: boolean } = $props();

  const showDialog = useDialogs();
  const choices = $derived(parameterChoices(editor.document));
  /** The columns so far, so that one keeps its place even while it is empty. */
  let shownPaths = $state.raw<string[]>([]);
  const paths = $derived([...new Set([...shownPaths, ...pathsIn(treatments)])]);
  const columns = $derived(factorColumns(paths, choices));
  const warnings = $derived([
    ...columns.flatMap(({ path, choice }) => (choice ? [] : `The study no longer has ${path}. Remove that column.`)),
    ...(columns.length > 0 ? describeAlike(treatments) : []),
  ]);

  function titleOf({ path, choice, owner }: FactorColumn): string {
    if (!choice) return path;
    if (path.endsWith('.present')) return owner!.label;
    return (
      choice.label + (choice.owners.length > 1 ? ` of ${owner!.label}` : '') + (choice.unit ? `, ${choice.unit}` : '')
    );
  }

  function set(index: number, path: string, value?: number | string): void {
    shownPaths = paths;
    void attempt(() => counts.setTreatments(treatments.with(index, withSetting(treatments[index], path, value))));
  }

  function enter(index: number, { path, choice }: FactorColumn, text: string): void {
    const value = parseNumber(text);
    if (value === undefined && text.trim() !== '') toast(`“${text}” is not a number.`, 'error');
    else if (value !== undefined && choice?.whole && !Number.isInteger(value))
      toast(`${text} is not a whole number.`, 'error');
    else set(index, path, value);
  }

  async function addColumns(): Promise<void> {
    const added = await showDialog(FactorDialog, { title: 'What differs between your treatments?', choices });
    shownPaths = [...paths, ...(added ?? [])];
  }

  function removeColumn(path: string): void {
    shownPaths = paths.filter((other) => other !== path);
    void attempt(() => counts.setTreatments(treatments.map((treatment) => withSetting(treatment, path))));
  }
</script>

<section class="card stack" aria-label="Treatments">
  <div class="row">
    <p>Say how each treatment differs from the study. For example, it lacks a species or an event, or is warmer.</p>
    <button disabled={readOnly} class:primary={columns.length === 0 && treatments.length > 1} onclick={addColumns}>
      Add a difference…
    </button>
  </div>
  <div class="scroller">
    <table>
      <thead>
        <tr>
          <th scope="col">Treatment</th>
          {#each columns as column (column.path)}
            <th scope="col" title={column.choice?.help}>
              <div>
                {titleOf(column)}
                <button
                  class="quiet"
                  aria-label="Remove {titleOf(column)}"
                  disabled={readOnly}
                  onclick={() => removeColumn(column.path)}
                >
                  <Icon name="close" size={12} />
                </button>
              </div>
            </th>
          {:else}
            <th scope="col">Differences</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each treatments as { name, set: values }, index (name)}
          <tr>
            <th scope="row">{treatmentLabel(name)}</th>
            {#each columns as column (column.path)}
              {@const { path, choice, owner } = column}
              {@const label = `${titleOf(column)} in ${treatmentLabel(name)}`}
              {@const usual = usualLevelOf(path)}
              <td>
                {#if usual}
                  {@const other = usual === 'on' ? 'off' : 'absent'}
                  <label class="row">
                    <input
                      type="checkbox"
                      aria-label="{label}: {usual}"
                      disabled={readOnly}
                      bind:checked={
                        () => values[path] !== other, (isUsual) => set(index, path, isUsual ? undefined : other)
                      }
                    />{usual}
                  </label>
                {:else if choice?.levels}
                  <select
                    aria-label={label}
                    disabled={readOnly}
                    bind:value={() => values[path] ?? '', (level) => set(index, path, level || undefined)}
                  >
                    <option value="">as in the study</option>
                    {#each choice.levels as level (level.value)}<option value={level.value}>
                        {level.label}
                      </option>{/each}
                  </select>
                {:else}
                  <TypedField
                    kind={choice?.whole ? 'integer' : 'number'}
                    aria-label={label}
                    disabled={readOnly}
                    placeholder={new Set(owner?.current).size === 1
                      ? `${owner!.current[0]}, as in the study`
                      : 'as in the study'}
                    text={String(values[path] ?? '')}
                    onenter={(text) => enter(index, column, text)}
                  />
                {/if}
              </td>
            {:else}
              <td class="muted">none</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <Notes problems={warnings.map((message) => ({ severity: 'warning', message }))} />
</section>

<style>
  section {
    min-height: 0;
  }
  p {
    flex: 1;
  }
  .scroller {
    overflow: auto;
  }
  th,
  td {
    height: 36px;
    padding: 0 24px 0 2px;
    border-bottom: 1px solid var(--line);
  }
  tbody th {
    color: var(--text);
    font-size: inherit;
    font-weight: 500;
  }
  th div,
  th button {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  th button {
    min-height: 24px;
    padding: 0 6px;
  }
  label {
    flex-wrap: nowrap;
    min-width: 84px;
  }
  td :global(input:not([type])) {
    width: 160px;
  }
</style>
