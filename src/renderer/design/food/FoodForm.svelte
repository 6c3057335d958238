<!-- How much there is of one food, and where it lies. -->
<script lang="ts">
  import { formatNumber, plural } from '../../../analysis/format.ts';
  import { settledAmount } from '../../../analysis/life/food-amounts.ts';
  import { dietOf, eventsNaming } from '../../../params/edits/index.ts';
  import { checkFood, type Field, hasErrors } from '../../../params/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { cast, type Member } from '../form/cast.svelte.ts';
  import FieldRow from '../form/FieldRow.svelte';
  import PatchEditor from '../world/PatchEditor.svelte';

  let { member, fields }: { member: Member; fields: Field[] } = $props();

  const { food, problems } = $derived(checkFood(member.node));
  const feedings = $derived(eventsNaming(editor.document, 'foods', member.name).length);
  const isEaten = $derived(cast.animals.some(({ node }) => dietOf(node, 'foods').includes(member.name)));
  const sentences = $derived([
    !hasErrors(problems) &&
      food.supply > 0 &&
      (food.decay > 0
        ? `If nothing eats it, it settles at ${formatNumber(settledAmount(food))} mg a cell.`
        : 'It does not decay, so all that is not eaten builds up.'),
    feedings > 0
      ? `It is added by ${plural(feedings, 'feeding event')} on the Timeline.`
      : 'To add it on chosen days, add a feeding event on the Timeline.',
    cast.animals.length > 0 && !isEaten && 'No species eats it yet: choose its eaters under Diet.',
  ]);
</script>

<div class="card amounts">
  {#each fields as field (field.key)}<FieldRow {field} owner={member.path} compact />{/each}
  <p class="muted small">{sentences.filter(Boolean).join(' ')}</p>
</div>
<PatchEditor grazed={member} />

<style>
  .amounts {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 220px)) 1fr;
    align-items: start;
    column-gap: 28px;
    padding: 6px 14px 8px;
  }
  p {
    grid-column: 1 / -1;
  }
</style>
