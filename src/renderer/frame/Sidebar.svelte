<script lang="ts">
  import { tick } from 'svelte';
  import logo from '../../../resources/icon.svg';
  import Icon from '../shared/Icon.svelte';
  import { navigation, type ScreenId } from '../state/navigation.svelte.ts';
  import RunCards from './RunCards.svelte';
  import { SCREENS } from './screens.ts';

  async function follow(event: MouseEvent, id: ScreenId): Promise<void> {
    event.preventDefault();
    navigation.go(id);
    // From the keyboard, the next Tab goes into the screen and not through the rest of the sidebar and the top bar.
    if (event.detail > 0) return;
    await tick();
    document.querySelector('main')?.focus();
  }
</script>

<aside aria-label="Sidebar">
  <div class="brand"><img src={logo} alt="" width="28" height="28" /> <span>Weaver</span></div>
  <nav aria-label="Screens">
    {#each SCREENS as { id, label } (id)}
      <a
        href="#{id}"
        class={id}
        draggable="false"
        aria-current={navigation.screen === id ? 'page' : undefined}
        onclick={(event) => follow(event, id)}
      >
        <Icon name={id} size={18} />{label}
      </a>
    {/each}
  </nav>
  <RunCards />
</aside>

<style>
  aside {
    grid-area: side;
    display: flex;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
    padding: 0 8px 8px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    display: flex;
    flex: 0 0 48px;
    align-items: center;
    gap: 7px;
    padding-left: 5px;
    font-size: 16px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  nav {
    display: grid;
    gap: 2px;
  }
  a {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 7px 10px;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
  }
  a.results,
  a.help {
    margin-top: 10px;
  }
  a:hover {
    background: var(--sunken);
    color: var(--text);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  @media (width < 1240px) {
    aside {
      padding-inline: 3px;
    }
    .brand {
      justify-content: center;
      padding: 0;
    }
    .brand span {
      display: none;
    }
    a {
      flex-direction: column;
      gap: 1px;
      padding: 5px 0 3px;
      font-size: 11px;
      white-space: nowrap;
    }
    a.results,
    a.help {
      margin-top: 4px;
    }
  }
</style>
