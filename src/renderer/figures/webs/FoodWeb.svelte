<script lang="ts">
  import { pointer, select } from 'd3-selection';
  import { zoom, zoomIdentity } from 'd3-zoom';
  import { untrack } from 'svelte';
  import { cubicInOut } from 'svelte/easing';
  import { prefersReducedMotion, Tween } from 'svelte/motion';
  import { SvelteMap } from 'svelte/reactivity';
  import { drawingLevels } from '../../../analysis/webs/trophic-levels.ts';
  import type { Link } from '../../../analysis/webs/web.ts';
  import { drawingOf } from '../drawing.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import LinkColorKey, { colorKeyHeight } from './LinkColorKey.svelte';
  import { fitNames, GONE } from '../names.ts';
  import { nodeShape } from '../node-shape.ts';
  import { formatValue, textWidth } from '../paint.ts';
  import { MOST_LINKS_DRAWN, type WebArrangement, type WebGraph } from './web-graph.ts';
  import { AXIS_WIDTH, LABEL_HEIGHT, orderRows, type Point } from './web-layout.ts';
  import { composeScene, type SceneLink } from './web-scene.ts';
  import WebKey from './WebKey.svelte';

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
  const names = $derived(
    fitNames(
      graph.nodes.map(({ name }) => name),
      slot.print ? Infinity : kinds.length > 12 ? 14 : panel ? 18 : 26,
    ).map((name, node) => (graph.nodes[node].extinct ? name + GONE : name)),
  );
  const labelWidths = $derived(names.map((name) => textWidth(name, 12, 600) + 6));
  const trueLevels = $derived.by(() => {
    const given = graph.nodes.flatMap(({ level }) => level ?? []);
    return given.length === kinds.length ? given : drawingLevels(kinds, [], graph.links);
  });
  const gliding = Tween.of(() => trueLevels, {
    duration: () => (prefersReducedMotion.current || graph.links.length > 600 ? 0 : 220),
    easing: cubicInOut,
    interpolate: (from, to) => (t) => to.map((level, node) => level + (1 - t) * ((from[node] ?? level) - level)),
  });
  const box = $derived({ width: Math.max(width, 200), height: Math.max(height, 200) - colorKeyHeight(graph) });
  const scene = $derived.by(() => {
    const levels = trueLevels.map((level, node) => gliding.current[node] ?? level);
    // A small panel is drawn with smaller lettering, unless a size has been chosen for print.
    const room = panel && !slot.print ? Math.max(1, SMALL_PANEL / box.width) : 1;
    const area = { width: room * box.width, height: room * box.height };
    return composeScene({ graph, rows, levels, labelWidths, box: area, arrangement, dragged });
  });
  const fit = $derived(box.width / scene.sheet.width);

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

  offerForExport({
    drawing: () => drawingOf(svg),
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

<div class="web" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <svg
    bind:this={svg}
    viewBox="0 0 {Math.max(width, 200)} {Math.max(height, 200)}"
    role="group"
    aria-label="Food web, with arrows from prey to predator"
    onclick={() => (selected = null)}
    onkeydown={({ key }) => key === 'Escape' && (selected = null)}
  >
    <g bind:this={sheetGroup} transform="{slot.print ? '' : view.toString()} scale({fit})">
      {#each scene.levelLines as { label, y } (label)}
        <path d="M{AXIS_WIDTH - 4} {y}H{scene.sheet.width}" stroke="var(--line)" stroke-opacity="0.8" />
        <text x={AXIS_WIDTH - 10} y={y + 4} font-size="11" text-anchor="end" fill="var(--muted)">{label}</text>
      {/each}
      {#if scene.levelLines.length > 0}
        <text
          transform="translate(11 {scene.sheet.height / 2 - 20}) rotate(-90)"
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
            stroke-dasharray={link.unused ? '2 3' : link.dashed ? `${4 + link.width} 3` : undefined}
          />
          {#if onlink && !link.unused && link.width < 6}
            <path data-screen-only d={shaft} fill="none" stroke="transparent" stroke-width="6" />
          {/if}
          <path d={head} fill={color} fill-opacity={opacity} />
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
            y={label.y - LABEL_HEIGHT / 2}
            width={label.width}
            height={LABEL_HEIGHT}
            rx="5"
            fill="var(--surface)"
            fill-opacity="0.85"
          />
          <text
            x={label.x}
            y={label.y + 4}
            font-size="12"
            font-weight={extinct ? 400 : 600}
            text-anchor="middle"
            fill={extinct ? 'var(--muted)' : 'var(--text)'}
          >
            {names[node]}
          </text>
        </g>
      {/each}
      {#if panel !== 'other'}<WebKey {graph} {scene} />{/if}
    </g>
    {#if graph.colorKey}<LinkColorKey colorKey={graph.colorKey} top={box.height} width={box.width} />{/if}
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
