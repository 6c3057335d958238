<script lang="ts">
  import { max, sum } from 'd3-array';
  import { pointer, select } from 'd3-selection';
  import { zoom, zoomIdentity } from 'd3-zoom';
  import { untrack } from 'svelte';
  import { cubicInOut } from 'svelte/easing';
  import { prefersReducedMotion, Tween } from 'svelte/motion';
  import { SvelteMap } from 'svelte/reactivity';
  import { drawingLevels } from '../../../analysis/webs/trophic-levels.ts';
  import type { Link } from '../../../analysis/webs/web.ts';
  import ColorKey, { colorKeyHeight } from '../ColorKey.svelte';
  import { type Drawing, drawingOf } from '../drawing.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import { entryWidth } from '../legend.ts';
  import { fitNames, GONE } from '../names.ts';
  import { nodeShape } from '../node-shape.ts';
  import { formatValue, LINE_HEIGHT, TEXT_SIZE } from '../paint.ts';
  import KeyRow from './KeyRow.svelte';
  import { MOST_LINKS_DRAWN, type WebArrangement, type WebGraph } from './web-graph.ts';
  import { dashOf, linkLegend, numberLegend, sizeLegend } from './web-keys.ts';
  import { labelSize, labelText } from './web-labels.ts';
  import { AXIS_WIDTH, orderRows, type Point } from './web-layout.ts';
  import { composeScene, type SceneLink } from './web-scene.ts';

  interface Props {
    graph: WebGraph;
    arrangement?: WebArrangement;
    /** Links that weigh less are hidden, except around the isolated node. */
    threshold?: number;
    /** The node isolated by a click, and the one under the pointer. */
    selected?: number | null;
    hovered?: number | null;
    /** A click on a link that was used. */
    onlink?: (link: Link) => void;
    /** One of several: without buttons, and with the key only if it is the `last`. */
    panel?: 'other' | 'last';
  }
  let {
    graph,
    arrangement = 'levels',
    threshold = 0,
    selected = $bindable(),
    hovered = $bindable(),
    onlink,
    panel,
  }: Props = $props();

  const SMALL_PANEL = 360;
  const [SIZE_KEY_HEIGHT, LINK_KEY_HEIGHT] = [24, 18];
  const slot = figureSlot();
  let [width, height] = $state([0, 0]);
  let svg: SVGSVGElement;
  let sheetGroup: SVGGElement;
  let view = $state.raw(zoomIdentity);
  const dragged = new SvelteMap<number, Point>();

  const kinds = $derived(graph.nodes.map(({ kind }) => kind));
  const rows = $derived(orderRows(kinds, graph.orderBy ?? graph.links));
  const lineColors = $derived(
    graph.nodes.map(({ color }) => `light-dark(${color}, color-mix(in oklab, ${color}, white 22%))`),
  );
  const trueLevels = $derived.by(() => {
    const given = graph.nodes.flatMap(({ level }) => level ?? []);
    return given.length === kinds.length ? given : drawingLevels(kinds, [], graph.links);
  });
  const gliding = Tween.of(() => trueLevels, {
    duration: () => (prefersReducedMotion.current || graph.links.length > 600 ? 0 : 220),
    easing: cubicInOut,
    interpolate: (from, to) => (t) => to.map((level, node) => level + (1 - t) * ((from[node] ?? level) - level)),
  });

  const isPatterned = $derived(slot.print?.patterned ?? false);
  const colorScale = $derived(graph.colorKey && 'scale' in graph.colorKey ? graph.colorKey : undefined);
  const frameWidth = $derived(Math.max(width, 100));
  /** On paper, the keys in lines are left to the legend. */
  const keysHeight = $derived(
    (colorScale ? colorKeyHeight(colorScale.label, frameWidth) : 0) +
      (slot.print ? 0 : SIZE_KEY_HEIGHT + (graph.colorKey && !colorScale ? LINK_KEY_HEIGHT : 0)),
  );
  /** What the web itself has. On paper its keys add to the height. */
  const box = $derived({ width: frameWidth, height: Math.max(height, 150) - (slot.print ? 0 : keysHeight) });
  const frame = $derived({ width: frameWidth, height: box.height + keysHeight });
  // A small panel is drawn with smaller lettering, unless a size has been chosen for print.
  const area = $derived.by(() => {
    const room = panel && !slot.print ? Math.max(1, SMALL_PANEL / box.width) : 1;
    return { width: room * box.width, height: room * box.height };
  });

  const fontSize = $derived(slot.print ? TEXT_SIZE : 12);
  const names = $derived(
    fitNames(
      graph.nodes.map(({ name }) => name),
      slot.print ? Infinity : 30,
    ),
  );
  const text = $derived(labelText(names, { rows, box: area, arrangement, fontSize, mayNumber: Boolean(slot.print) }));
  const lines = $derived(
    text.lines.map((own, node) => (graph.nodes[node].extinct ? own.with(-1, own.at(-1) + GONE) : own)),
  );
  const labelSizes = $derived(lines.map((own) => labelSize(own, fontSize)));
  const scene = $derived.by(() => {
    const levels = trueLevels.map((level, node) => (slot.print ? level : (gliding.current[node] ?? level)));
    return composeScene({ graph, rows, levels, labelSizes, box: area, arrangement, dragged });
  });
  const fit = $derived(box.width / scene.sheet.width);
  const sizeKeys = $derived.by(() => {
    const entries = sizeLegend(graph, scene);
    const isTight = sum(entries, (entry) => entryWidth(entry) + 14) > scene.sheet.width;
    return isTight ? sizeLegend(graph, scene, 1, true) : entries;
  });

  const isolated = $derived(
    [slot.print ? null : hovered, selected].find((node) => typeof node === 'number' && node < kinds.length) ?? null,
  );
  const touches = (link: SceneLink): boolean => link.resource === isolated || link.consumer === isolated;
  const hasManyUnused = $derived(graph.links.filter(({ unused }) => unused).length > MOST_LINKS_DRAWN);
  const links = $derived(
    scene.links.filter(
      (link) =>
        touches(link) || (!link.minor && (link.unused ? !hasManyUnused : (link.weight ?? Infinity) >= threshold)),
    ),
  );
  const neighbours = $derived(
    new Set(links.filter((link) => touches(link) && !link.unused).flatMap((link) => [link.resource, link.consumer])),
  );
  const isFaded = (node: number): boolean => isolated !== null && node !== isolated && !neighbours.has(node);
  const opacityOf = (link: SceneLink): number =>
    isolated === null ? link.opacity : touches(link) ? Math.min(0.92, link.opacity + 0.4) : 0.06 * link.opacity;

  const zooming = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1, 24])
    .clickDistance(4)
    .filter((event) => event.type === 'wheel' || (!event.button && !event.target.closest('[data-node]')))
    .on('zoom', ({ transform }) => (view = transform));
  $effect(() => void select(svg).call(zooming).on('dblclick.zoom', null));

  function resetView(): void {
    dragged.clear();
    select(svg).call(zooming.transform, zoomIdentity);
  }
  const shape = $derived(`${arrangement} ${kinds.length}`);
  $effect(() => {
    if (shape) untrack(resetView);
  });

  let press: { node: number; x: number; y: number; moved: boolean } | undefined;
  function grab(event: PointerEvent, node: number): void {
    if (event.button !== 0) return;
    press = { node, x: event.clientX, y: event.clientY, moved: false };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }
  function drag(event: PointerEvent): void {
    if (!press || event.buttons === 0) return;
    press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > 4;
    const [x, y] = pointer(event, sheetGroup);
    if (press.moved) dragged.set(press.node, { x: x / scene.sheet.width, y: y / scene.sheet.height });
  }
  function choose(event: Event, node: number): void {
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== 'click' || !press?.moved) selected = selected === node ? null : node;
    press = undefined;
  }

  function outline(node: number, margin: number): Record<string, string | number> {
    const { x, y, radius } = scene.nodes[node];
    return nodeShape(kinds[node], x, y, radius, margin);
  }

  function describe({ resource, consumer, weight, unused, note }: SceneLink): string {
    const amount = unused ? ': allowed, unused' : weight ? `: ${formatValue(weight)} ${graph.weightUnit ?? ''}` : '';
    return `${graph.nodes[resource].name} → ${graph.nodes[consumer].name}${amount}${note ? `; ${note}` : ''}`;
  }

  function pickLink(event: Event, { resource, consumer, unused }: SceneLink): void {
    if (!onlink || unused) return;
    event.stopPropagation();
    onlink({ resource, consumer });
  }

  function drawing(): Drawing {
    const numbered = text.numbers ? numberLegend(names, text.numbers) : [];
    return { ...drawingOf(svg), legends: [linkLegend(graph, isPatterned), sizeLegend(graph, scene, fit), numbered] };
  }

  offerForExport({
    drawing,
    table: () => [
      ['resource', 'consumer', ...(graph.weightUnit ? [graph.weightUnit] : [])],
      ...graph.links.map(({ resource, consumer, weight, unused }) => [
        graph.nodes[resource].name,
        graph.nodes[consumer].name,
        ...(graph.weightUnit ? [unused ? 0 : (weight ?? null)] : []),
      ]),
    ],
  });
</script>

<div class="web" class:printed={slot.print} bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <svg
    bind:this={svg}
    viewBox="0 0 {frame.width} {frame.height}"
    role="group"
    aria-label="Food web, with arrows from prey to predator"
    onclick={() => (selected = null)}
    onkeydown={({ key }) => key === 'Escape' && (selected = null)}
  >
    <g bind:this={sheetGroup} transform="{slot.print ? '' : view.toString()} scale({fit})">
      {#each scene.levelLines as { label, y }, level (level)}
        <path d="M{AXIS_WIDTH - 4} {y}H{scene.sheet.width}" stroke="var(--line)" stroke-opacity="0.8" />
        <text x={AXIS_WIDTH - 10} y={y + 4} font-size="11" text-anchor="end" fill="var(--muted)">{label}</text>
      {/each}
      {#if scene.levelLines.length > 0}
        <text
          transform="translate(11 {scene.sheet.height / 2}) rotate(-90)"
          font-size="11"
          text-anchor="middle"
          fill="var(--muted)"
        >
          Trophic level
        </text>
      {/if}

      {#each width > 0 ? links : [] as link (link.key)}
        {@const { shaft, head } = scene.arrowOf(link)}
        {@const color = link.color ?? (link.unused ? 'var(--line-strong)' : lineColors[link.resource])}
        {@const opacity = opacityOf(link).toFixed(3)}
        <!-- The keyboard reaches a link through the list beside its species. -->
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
        <g
          class:pickable={onlink && !link.unused}
          onclick={(event) => pickLink(event, link)}
          data-resource={graph.nodes[link.resource].name}
          data-consumer={graph.nodes[link.consumer].name}
          data-weight={link.weight}
        >
          <title>{describe(link)}</title>
          <path
            d={shaft}
            fill="none"
            stroke={color}
            stroke-width={link.width.toFixed(2)}
            stroke-opacity={opacity}
            stroke-dasharray={dashOf(link, link.width, isPatterned)}
          />
          {#if onlink && !link.unused && link.width < 6}
            <path data-screen-only d={shaft} fill="none" stroke="transparent" stroke-width="6" />
          {/if}
          {#if link.falls}
            <path d={head} fill="var(--surface)" stroke={color} stroke-opacity={opacity} stroke-width="0.9" />
          {:else}<path d={head} fill={color} fill-opacity={opacity} />{/if}
        </g>
      {/each}

      {#each graph.nodes as { name, color, extinct, size, isGroup }, node (node)}
        {@const { x, y, radius } = scene.nodes[node]}
        {@const label = scene.labels[node]}
        <g
          data-node={name}
          role="button"
          tabindex="0"
          aria-label="{name}{extinct ? ', extinct' : ''}{isGroup ? ', a group that opens' : ''}"
          aria-pressed={selected === node}
          opacity={isFaded(node) ? 0.3 : undefined}
          onpointerenter={() => (hovered = node)}
          onpointerleave={() => (hovered = null)}
          onpointerdown={(event) => grab(event, node)}
          onpointermove={drag}
          onclick={(event) => choose(event, node)}
          onkeydown={(event) => (event.key === 'Enter' || event.key === ' ') && choose(event, node)}
        >
          <title>{name}{size === undefined ? '' : `: ${formatValue(size)} ${graph.sizeUnit ?? ''}`}</title>
          {#if label.distant}
            <path d="M{x} {y}L{label.x} {label.y}" stroke="var(--line-strong)" stroke-width="0.75" />
          {/if}
          <circle data-screen-only class="reach" cx={x} cy={y} r={Math.max(12, radius + 4)} fill="transparent" />
          <rect {...outline(node, 1.5)} fill="var(--surface)" />
          {#if extinct}
            <rect
              {...outline(node, 0)}
              fill={color}
              fill-opacity="0.14"
              stroke={color}
              stroke-width="1.5"
              stroke-dasharray="2.5 2"
            />
          {:else}
            <rect {...outline(node, 0)} fill={color} />
          {/if}
          {#if isGroup}<rect {...outline(node, 2.5)} fill="none" stroke={color} stroke-width="1.5" />{/if}
          {#if selected === node}
            <rect {...outline(node, 2.5)} fill="none" stroke="var(--text)" stroke-width="1.5" />
          {/if}
          <rect
            x={label.x - label.width / 2}
            y={label.y - label.height / 2}
            width={label.width}
            height={label.height}
            rx="5"
            fill="var(--surface)"
            fill-opacity="0.85"
          />
          {#each lines[node] as line, row (row)}<text
              x={label.x}
              y={label.y + 4 + LINE_HEIGHT * (row - (lines[node].length - 1) / 2)}
              font-size={fontSize}
              font-weight={extinct ? 400 : 600}
              text-anchor="middle"
              fill={extinct ? 'var(--muted)' : 'var(--text)'}
            >
              {line}
            </text>{/each}
        </g>
      {/each}
      {#if panel !== 'other' && !slot.print}
        {@const reach = max(scene.sizeKey, ({ extent }) => extent + 1) ?? 0}
        {@const y = scene.sheet.height + SIZE_KEY_HEIGHT / fit - Math.max(SIZE_KEY_HEIGHT / 2, reach)}
        <KeyRow entries={sizeKeys} width={scene.sheet.width} {y} />
      {/if}
    </g>
    {#if colorScale}
      <ColorKey
        {...colorScale}
        x={frame.width / 2}
        y={box.height + (slot.print ? 0 : SIZE_KEY_HEIGHT)}
        room={frame.width}
      />
    {:else if !slot.print}
      <KeyRow entries={linkLegend(graph, false)} width={frame.width} y={frame.height - LINK_KEY_HEIGHT / 2} />
    {/if}
  </svg>
  <div class="tools">
    {#if view !== zoomIdentity || dragged.size > 0}
      <button class="quiet small" onclick={resetView}>Reset view</button>
    {/if}
    {#if !panel}<button class="quiet" aria-label="Zoom out" onclick={() => select(svg).call(zooming.scaleBy, 1 / 1.5)}>
        −
      </button>
      <button class="quiet" aria-label="Zoom in" onclick={() => select(svg).call(zooming.scaleBy, 1.5)}>+</button>{/if}
  </div>
</div>

<style>
  .web {
    position: relative;
    height: 100%;
    min-height: 200px;
  }
  .printed {
    min-height: 180px;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: grab;
    user-select: none;
    touch-action: none;
  }
  [data-node],
  .pickable {
    cursor: pointer;
    outline: none;
  }
  [data-node]:focus-visible .reach {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .tools {
    position: absolute;
    right: 0;
    bottom: 26px;
    display: flex;
  }
  .tools button {
    min-width: 24px;
    min-height: 24px;
    padding: 0 6px;
    color: var(--muted);
  }
</style>
