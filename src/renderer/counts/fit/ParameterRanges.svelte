<!-- The parameters that can be fitted, each with a tick and a range. -->
<script lang="ts">
  import { formatNumber } from '../../../analysis/format.ts';
  import { parameterChoices } from '../../experiments/design/parameter-choices.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import Icon from '../../shared/Icon.svelte';
  import Notes from '../../shared/Notes.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import { type FactorColumn, factorColumns } from '../treatments/factor-columns.ts';
  import FactorDialog from '../treatments/FactorDialog.svelte';
  import type { ParameterDraft } from './draft.ts';
  import { firstRange, valueInStudy } from './proposals.ts';

  interface Props {
    parameters: ParameterDraft[];
    faultOf: (path: string) => string | undefined;
  }
  let { parameters = $bindable(), faultOf }: Props = $props();

  const showDialog = useDialogs();
  const choices = $derived(parameterChoices(editor.document).filter(({ levels }) => !levels));
  const columns = $derived(
    factorColumns(
      parameters.map(({ path }) => path),
      choices,
    ),
  );

  const labelOf = ({ path, choice, owner }: FactorColumn): string =>
    !choice
      ? path
      : owner!.selector === '*' && choice.owners.length === 1
        ? choice.label
        : `${owner!.label}: ${choice.label}`;

  async function add(): Promise<void> {
    const paths = await showDialog(FactorDialog, { choices, title: 'Which parameter is uncertain?' });
    for (const column of factorColumns(paths ?? [], choices)) {
      const listed = parameters.find(({ path }) => path === column.path);
      if (listed) listed.isTicked = true;
      else parameters.push({ ...firstRange(column), isTicked: true });
    }
  }
</script>

<section class="card stack" aria-labelledby="fit-uncertain">
  <div>
    <h2 id="fit-uncertain">What is uncertain?</h2>
    <p class="muted small">
      Tick what you do not know, and give the range in which it must lie. The fit finds the values that your counts
      allow. Start with two or three parameters.
    </p>
  </div>
  {#if parameters.length > 0}
    <table>
      <thead>
        <tr>
          <th scope="col">Parameter</th>
          <th scope="col" class="number">Now</th>
          <th scope="col">From</th>
          <th scope="col" colspan="2">To</th>
          <th scope="col" title="On a log scale, half of a value is as far from it as its double.">Log scale</th>
        </tr>
      </thead>
      <tbody>
        {#each parameters as parameter, index (parameter.path)}
          {@const column = columns[index]}
          {@const label = labelOf(column)}
          {@const fault = faultOf(parameter.path)}
          <tr>
            <th scope="row">
              <label title={column.choice?.help}>
                <input type="checkbox" bind:checked={parameter.isTicked} />{label}
              </label>
            </th>
            <td class="number muted">{formatNumber(valueInStudy(column))}</td>
            {#each ['from', 'to'] as const as end (end)}
              <td>
                <TypedField
                  kind={column.choice?.whole ? 'integer' : 'number'}
                  aria-label="{label}, {end}"
                  aria-invalid={fault ? true : undefined}
                  bind:text={() => parameter[end], (text) => ([parameter[end], parameter.isTicked] = [text, true])}
                />
              </td>
            {/each}
            <td class="muted small">{column.choice?.unit}</td>
            <td><input type="checkbox" aria-label="{label}, log scale" bind:checked={parameter.isLog} /></td>
          </tr>
          {#if fault}<tr><td colspan="6"><Notes problems={[{ severity: 'error', message: fault }]} /></td></tr>{/if}
        {/each}
      </tbody>
    </table>
  {/if}
  <div><button class="row" onclick={add}><Icon name="plus" size={14} /> Add a parameter…</button></div>
</section>

<style>
  th,
  td {
    padding: 2px 8px 2px 0;
  }
  thead th {
    white-space: nowrap;
  }
  tbody th {
    color: var(--text);
    font-size: inherit;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    align-items: baseline;
    gap: 6px;
  }
  .number {
    padding-right: 14px;
    text-align: right;
  }
  td :global(input:not([type='checkbox'])) {
    width: 76px;
    text-align: right;
  }
</style>
