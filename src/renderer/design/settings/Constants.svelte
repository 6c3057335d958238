<!-- The constants of the model, each with its standing. One that is not set has its default. -->
<script lang="ts">
  import { MODEL_FIELDS, type RunParams, type Standing, textAt } from '../../../params/index.ts';
  import { withParameter } from '../../../params/edits/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import FieldRow from '../form/FieldRow.svelte';

  const STANDINGS: Record<Standing, string> = {
    stated: 'stated in the manual',
    'later source': 'read in the authors’ later source code',
    derived: 'derived from the manual’s numbers',
    assumed: 'an assumption of this program',
  };
  const standings = (Object.keys(STANDINGS) as Standing[]).filter((standing) =>
    MODEL_FIELDS.some((field) => field.standing === standing),
  );

  const changed = $derived(MODEL_FIELDS.filter(({ path }) => textAt(editor.document, path) !== ''));
  const withDefaults = (document: RunParams): RunParams =>
    changed.reduce((reset, { path }) => withParameter(reset, path, undefined), document);
</script>

<div class="card scrolls">
  <section>
    <div class="head">
      <h2>Model constants</h2>
      <button
        class="small"
        disabled={changed.length === 0}
        onclick={() => editor.edit('Reset all constants', withDefaults, { path: changed[0].path })}
      >
        Reset all
      </button>
    </div>
    <p class="muted small">
      Weaver’s manual does not give these constants. Each is marked with where its default comes from:
    </p>
    <ul class="muted small">
      {#each standings as standing (standing)}
        <li><span class="standing" class:assumed={standing === 'assumed'}>{standing}</span>{STANDINGS[standing]}</li>
      {/each}
    </ul>
  </section>
  {#each Map.groupBy(MODEL_FIELDS, ({ group }) => group) as [title, fields] (title)}
    <FieldGroup {title} {fields}>
      {#snippet row(field)}
        <div class="constant">
          <FieldRow {field} />
          <div class="mark">
            <span class="standing" class:assumed={field.standing === 'assumed'}>{field.standing}</span>
            {#if changed.includes(field)}
              <button
                class="quiet"
                aria-label="Reset {field.label} to {field.default}"
                onclick={() => editor.set(`Reset ${field.label}`, field.path, undefined)}
              >
                Reset to {field.default}
              </button>
            {/if}
          </div>
        </div>
      {/snippet}
    </FieldGroup>
  {/each}
</div>

<style>
  .card {
    flex: 1;
    max-width: 680px;
    padding: 12px 14px;
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: -4px 0 4px;
  }
  ul {
    display: grid;
    gap: 3px;
    margin: 6px 0 0;
    padding: 0;
  }
  li {
    display: flex;
    gap: 8px;
  }
  .constant {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px;
    align-items: start;
  }
  .mark {
    display: grid;
    place-content: center;
    justify-items: center;
    min-height: 39px;
  }
  .standing {
    width: 78px;
    border-radius: 9px;
    background: var(--accent-soft);
    color: var(--text);
    font-size: 11px;
    line-height: 17px;
    text-align: center;
  }
  .assumed {
    background: var(--warning-soft);
  }
  .mark button {
    min-height: 22px;
    padding: 0 2px;
    color: var(--accent);
    font-size: 11px;
    text-decoration: underline;
  }
</style>
