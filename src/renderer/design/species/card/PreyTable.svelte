<!-- A hunter's chances against each of its prey, as a hatchling and as an adult. -->
<script lang="ts">
  import type { PreyChances } from '../../../../analysis/life/prey.ts';
  import { chanceText, reachText } from '../../../../analysis/life/wording.ts';

  const { prey }: { prey: PreyChances[] } = $props();
</script>

<table class="small" aria-label="Chances against each prey">
  <thead><tr><th>Prey</th><th>As</th><th>Takes</th><th>Meets</th><th>Then kills</th></tr></thead>
  <tbody>
    {#each prey as one (one.name)}
      {#each ['hatchling', 'adult'] as const as age (age)}
        <tr class={age}>
          {#if age === 'hatchling'}<td rowspan="2">{one.name}</td>{/if}
          <td class="muted">{age}</td>
          <td>{reachText(one[age].length, one.instars)}</td>
          {#each ['meeting', 'killing'] as const as key (key)}<td>
              {one[age].length > 0 ? chanceText(one[age], key) : '–'}
            </td>{/each}
        </tr>
      {/each}
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
  }
  th,
  td {
    padding: 1px 6px 1px 0;
    vertical-align: top;
  }
  .hatchling {
    border-top: 1px solid var(--line);
  }
  td[rowspan] {
    overflow-wrap: anywhere;
  }
</style>
