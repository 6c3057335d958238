<script lang="ts">
  import type { Table } from '../figures/figure-content.ts';
  import Menu from './Menu.svelte';
  import { toast } from './messages.svelte.ts';
  import { tableExport } from './table-export.svelte.ts';

  const { name, table }: { name: string; table: () => Table } = $props();

  async function copy(): Promise<void> {
    await tableExport.copy(table());
    toast('The table is copied. Paste it into a spreadsheet.');
  }
</script>

<Menu
  label="Export"
  class="quiet small"
  items={[
    { label: 'Data as CSV', action: () => tableExport.save(name, table()) },
    { label: 'Copy', action: copy },
    'separator',
    tableExport.menuItem,
  ]}
/>
