<script lang="ts">
  import { SOIL_FIELDS } from '../../../params/index.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import Screen from '../form/Screen.svelte';
  import Chemostat from './Chemostat.svelte';
  import IslandsDialog from './IslandsDialog.svelte';
  import PatchEditor from './PatchEditor.svelte';

  const usual = SOIL_FIELDS.filter(({ rare }) => !rare);
  const size = ['width', 'length', 'depth', 'cellMillimetres'].flatMap((key) => usual.filter((one) => one.key === key));
  const chemostat = usual.filter(({ group }) => group === 'Chemostat');
  const conditions = usual.filter((field) => !size.includes(field) && !chemostat.includes(field));

  const showDialog = useDialogs();
</script>

<Screen title="World" lead="A block of soil, moist in patches. Only moist soil holds food.">
  {#snippet actions()}<button onclick={() => showDialog(IslandsDialog, {})}>Lay out islands…</button>{/snippet}
  <PatchEditor />
  <div class="card scrolls fields">
    <FieldGroup title="Size" fields={size} />
    <FieldGroup title="Temperature and capacity" fields={conditions} />
    <Chemostat fields={chemostat} />
    <FieldGroup fields={SOIL_FIELDS.filter(({ rare }) => rare)} />
  </div>
</Screen>

<style>
  .fields {
    flex: none;
    width: clamp(380px, 32vw, 480px);
    padding: 12px 14px 6px;
  }
</style>
