<!-- The two controls that every plot of numbers has. -->
<script lang="ts">
  import { CENSUS_LABELS, CENSUS_MEASURES } from '../../analysis/census.ts';
  import Choice from './Choice.svelte';
  import { counting } from './counting.svelte.ts';

  const MEASURES = CENSUS_MEASURES.map((value) => ({ value, label: CENSUS_LABELS[value] }));
  const UNITS = [
    { value: false, label: 'Whole world' },
    { value: true, label: 'Per m²' },
  ];
</script>

<Choice label="Count" bare options={MEASURES} bind:value={counting.measure} />
<Choice label="Unit" bare options={UNITS} bind:value={counting.perSquareMetre} />
