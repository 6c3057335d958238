<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { api } from '../state/api.svelte.ts';
  import { dialogs } from '../shared/dialogs.svelte.ts';
  import { attempt } from '../shared/messages.svelte.ts';
  import AboutDialog from './AboutDialog.svelte';
  import { PAGES, renderPage, resolveLink } from './manual.ts';
  import { reading } from './reading.svelte.ts';
  import TypedField from '../shared/fields/TypedField.svelte';
  import './manual.css';

  let article: HTMLElement;
  let query = $state('');

  const words = $derived(query.toLowerCase().split(/\s+/).filter(Boolean));
  const mentionsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const listed = $derived(PAGES.filter(({ source }) => mentionsAll(source)));
  const html = $derived(renderPage(PAGES.find((page) => page.file === reading.file)!));

  /** Goes to the heading, or else to the first mention of what was searched for. */
  async function show(next: string, heading?: string): Promise<void> {
    reading.file = next;
    await tick();
    article.scrollTop = 0;
    const target = heading && document.getElementById(`manual-${heading}`);
    if (target) {
      target.scrollIntoView();
      target.focus();
    } else if (words.length > 0) {
      const blocks = [...article.querySelectorAll('h2, h3, p, li, tr, pre')];
      const mention = blocks.find(({ textContent }) => mentionsAll(textContent));
      mention?.classList.add('found');
      mention?.scrollIntoView({ block: 'center' });
    }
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
    <TypedField type="search" placeholder="Search the guide" aria-label="Search the guide" bind:text={query} />
    <ul>
      {#each listed as page (page.file)}
        <li>
          <button
            class="quiet"
            aria-current={page.file === reading.file ? 'page' : undefined}
            onclick={() => show(page.file)}
          >
            {page.title}
          </button>
        </li>
      {:else}
        <li class="muted">No page has all of those words.</li>
      {/each}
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
    width: 100%;
    padding: 5px 8px;
    text-align: left;
    white-space: normal;
    outline-offset: -2px;
  }
  li button[aria-current] {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
