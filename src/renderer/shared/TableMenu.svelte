<script lang="ts">
  import { writeCsv } from '../../tables/csv.ts';
  import type { Table } from '../figures/figure-content.ts';
  import { saveFile } from './files.ts';
  import Menu from './Menu.svelte';
  import { toast } from './messages.svelte.ts';

  const { name, table }: { name: string; table: () => Table } = $props();

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(writeCsv(table(), { delimiter: '\t' }));
    toast('The table is copied. Paste it into a spreadsheet.');
  }
</script>

<Menu
  label="Export"
  class="quiet small"
  items={[
    { label: 'Data as CSV', action: () => saveFile(`${name}.csv`, writeCsv(table())) },
    { label: 'Copy', action: copy },
  ]}
/>
