<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { api } from '../state/api.svelte.ts';
  import { dialogs } from '../shared/dialogs.svelte.ts';
  import { attempt } from '../shared/messages.svelte.ts';
  import AboutDialog from './AboutDialog.svelte';
  import { PAGES, renderPage, resolveLink } from './manual.ts';
  import { reading } from './reading.svelte.ts';
  import { matchScore, searchIn, type Section } from './search.ts';
  import TypedField from '../shared/fields/TypedField.svelte';
  import './manual.css';

  let article: HTMLElement;
  let query = $state('');

  let chosen = $state.raw<Section>();

  const search = $derived(searchIn(PAGES));
  const found = $derived(query.trim() ? search(query) : undefined);
  const html = $derived(renderPage(PAGES.find((page) => page.file === reading.file)!));

  /** Returns the heading that it went to. */
  async function show(file: string, heading?: string): Promise<HTMLElement | undefined> {
    reading.file = file;
    chosen = undefined;
    await tick();
    article.scrollTop = 0;
    article.querySelector('.found')?.classList.remove('found');
    const target = (heading && document.getElementById(`manual-${heading}`)) || undefined;
    target?.scrollIntoView();
    target?.focus();
    return target;
  }

  /** Marks the paragraph or row of the section that matches best. */
  async function showFound(section: Section): Promise<void> {
    const heading = await show(section.file, section.heading);
    chosen = section;
    if (!heading) return;
    const blocks: Element[] = [heading];
    for (let next = heading.nextElementSibling; next && !/^H\d$/.test(next.tagName); next = next.nextElementSibling)
      blocks.push(...(next.matches('p, pre') ? [next] : next.querySelectorAll('li, tr')));
    const scores = blocks.map(({ textContent }) => matchScore(textContent, query));
    const best = blocks[scores.indexOf(Math.max(...scores))];
    best.classList.add('found');
    best.scrollIntoView({ block: 'nearest' });
  }

  function followLink(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    const link = href && resolveLink(href, reading.file);
    if (!link) return;
    event.preventDefault();
    show(link.file, link.heading);
  }

  onMount(() => {
    article.scrollTop = reading.scrolled;
    article.addEventListener('click', followLink);
  });
</script>

<div class="help">
  <nav class="stack" aria-label="User guide">
    <TypedField
      type="search"
      placeholder="Search the guide"
      aria-label="Search the guide"
      bind:text={query}
      onkeydown={({ key }) => key === 'Enter' && found?.[0] && showFound(found[0])}
    />
    <ul>
      {#if found}
        {#each found as section (section)}
          <li>
            <button class="quiet" aria-current={section === chosen || undefined} onclick={() => showFound(section)}>
              {section.title}
              {#if section.title !== section.pageTitle}<small class="muted">{section.pageTitle}</small>{/if}
            </button>
          </li>
        {:else}
          <li class="muted">Nothing was found. Try other words, or leave out the quotation marks.</li>
        {/each}
      {:else}
        {#each PAGES as { file, title } (file)}
          <li>
            <button class="quiet" aria-current={file === reading.file ? 'page' : undefined} onclick={() => show(file)}>
              {title}
            </button>
          </li>
        {/each}
      {/if}
    </ul>
    <button onclick={() => dialogs.show(AboutDialog, {})}>About, and how to cite</button>
    <button onclick={() => attempt(() => api.desktop.revealLog())}>Show the log file</button>
  </nav>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article bind:this={article} class="card manual" tabindex="0" onscroll={() => (reading.scrolled = article.scrollTop)}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- The app's own pages, fixed when it is built. -->
    {@html html}
  </article>
</div>

<style>
  .help {
    display: grid;
    grid-template: minmax(0, 1fr) / 210px minmax(0, 1fr);
    gap: 16px;
    height: 100%;
  }
  nav {
    gap: 8px;
  }
  ul {
    flex: 1;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  li button {
    display: block;
    width: 100%;
    padding: 5px 8px;
    text-align: left;
    white-space: normal;
    outline-offset: -2px;
  }
  small {
    display: block;
    font-weight: 400;
  }
  li button[aria-current] {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
