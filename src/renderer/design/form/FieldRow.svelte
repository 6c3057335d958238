<!-- One parameter, all from the schema: name, key, help, value, unit and what is wrong with it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { effectWarning, noEffectOf } from '../../../params/effects/index.ts';
  import { describeAllowed, type Field, type Path, type Problem, textAt } from '../../../params/index.ts';
  import Caption from './Caption.svelte';
  import Control from './Control.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import { inCentimetres, unitWithCells } from './real-size.svelte.ts';
  import Notes from '../../shared/Notes.svelte';

  interface Props {
    field: Field;
    /** The path of the species, fungus or patch that has the field. */
    owner?: Path;
    /** For a narrow column. */
    compact?: boolean;
    /** Makes room for a long number. */
    wide?: boolean;
    placeholder?: string;
    /** In place of those at its own path. */
    problems?: Problem[];
    onchoose?: (value: string) => void;
    /** A line beneath the field. */
    children?: Snippet;
  }
  let { field, owner = [], compact, wide, placeholder, problems: given, onchoose, children }: Props = $props();

  const id = $props.id();
  const path = $derived([...owner, ...field.path]);
  const problems = $derived(given ?? editor.problemsUnder(path));
  const isNumber = $derived(field.kind === 'number' || field.kind === 'integer');
  const conversion = $derived(inCentimetres(field));
  const unit = $derived(
    conversion ? unitWithCells(textAt(editor.document, path) || (field.optional && field.default) || '') : field.unit,
  );
  /** What holds for every study is in the field's own help. */
  const warning = $derived(
    noEffectOf(undefined, path) ? undefined : editor.study && effectWarning(editor.study, [path]),
  );
  const help = $derived(
    [
      field.help,
      isNumber && `Allowed${conversion ? ', in cells' : ''}: ${describeAllowed(field.schema)}.`,
      warning && `In this study it has ${warning}.`,
    ]
      .filter(Boolean)
      .join('\n'),
  );
</script>

<div class="field" class:compact class:wide={wide || field.kind === 'text' || field.kind === 'choice'}>
  <Caption
    label={field.label}
    key={field.key}
    {help}
    helpId="{id}-help"
    aside={field.inert ? 'no effect' : compact || wide ? unit : undefined}
    names={id}
  />
  <Control
    {field}
    {path}
    {problems}
    {id}
    describedBy="{id}-notes {id}-unit {id}-help"
    {placeholder}
    {conversion}
    {onchoose}
  />
  <span class="unit" id="{id}-unit">{unit}</span>
  <Notes {problems} id="{id}-notes" />
  {#if children}<div class="extra">{@render children()}</div>{/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px 70px;
    align-items: center;
    column-gap: 6px;
    padding: 4px 0;
  }
  .wide {
    grid-template-columns: minmax(0, 1fr) 176px;
  }
  .compact {
    grid-template-columns: minmax(0, 1fr) 62px;
    column-gap: 2px;
  }
  .compact.wide {
    grid-template-columns: minmax(0, 1fr) 160px;
    font-size: 13px;
  }
  .unit {
    color: var(--muted);
    font-size: 11.5px;
    line-height: 13px;
    white-space: pre-line;
  }
  .compact .unit,
  .wide .unit {
    display: none;
  }
  .extra {
    grid-column: 1 / -1;
  }
</style>
