<!-- Things that two runs differ in, with a column for each run. -->
<script lang="ts" module>
  export interface DifferenceRow {
    label: string;
    detail?: string;
    values: string[];
    /** For export, where `values` are rounded. */
    exact?: (number | null)[];
  }
</script>

<script lang="ts">
  import type { Table } from '../../figures/figure-content.ts';
  import TableMenu from '../../shared/TableMenu.svelte';

  interface Props {
    /** Of the two runs. */
    names: string[];
    title: string;
    summary: string;
    heading: string;
    rows: DifferenceRow[];
  }
  const { names, title, summary, heading, rows }: Props = $props();

  const PAGE = 100;
  let shown = $state(PAGE);

  function table(): Table {
    const hasKeys = rows.some(({ detail }) => detail);
    return [
      [heading, `A: ${names[0]}`, `B: ${names[1]}`, ...(hasKeys ? ['Key'] : [])],
      ...rows.map(({ label, detail = '', values, exact }) => [
        label,
        ...(exact ?? values),
        ...(hasKeys ? [detail] : []),
      ]),
    ];
  }
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="card small" aria-label={title} tabindex="0">
  <div class="row">
    <h2>{title}</h2>
    <TableMenu name="{names.join(' and ')} - {title}" {table} />
  </div>
  <p class="muted">{summary}</p>
  {#if rows.length > 0}
    <table>
      <thead><tr><th>{heading}</th><th>A</th><th>B</th></tr></thead>
      <tbody>
        {#each rows.slice(0, shown) as { label, detail, values }, index (index)}
          <tr>
            <td>
              {label}
              {#if detail}<code>{detail}</code>{/if}
            </td>
            {#each values as value, side (side)}<td>{value}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if rows.length > shown}<button class="quiet" onclick={() => (shown += PAGE)}>Show more</button>{/if}
</section>

<style>
  section {
    max-height: 340px;
    padding: 10px 12px;
    overflow-y: auto;
  }
  h2 {
    flex: 1;
    font-size: 14px;
  }
  table {
    width: 100%;
    margin-top: 4px;
    table-layout: fixed;
  }
  th:first-child {
    width: 48%;
  }
  th,
  td {
    padding: 3px 0 3px 8px;
    border-bottom: 1px solid var(--line);
    text-align: right;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  tr > :first-child {
    padding-left: 0;
    text-align: left;
  }
  code {
    display: block;
  }
</style>
