<script lang="ts">
  import { onDestroy } from 'svelte';
  import logo from '../../../resources/icon.svg';
  import { api } from '../state/api.svelte.ts';
  import { perform } from '../frame/commands.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { newProject } from '../frame/project-actions.ts';
  import { recent } from '../state/recent.svelte.ts';
  import HelpScreen from '../help/HelpScreen.svelte';
  import { showTutorial } from '../help/reading.svelte.ts';
  import { imported, openMatrixFile } from '../results/web/imported.svelte.ts';
  import ImportedView from '../results/web/ImportedView.svelte';
  import Icon from '../shared/Icon.svelte';
  import { attempt } from '../shared/messages.svelte.ts';
  import StartingPoints from './StartingPoints.svelte';

  onDestroy(() => (imported.matrix = undefined));
</script>

{#if navigation.screen === 'help'}
  <main class="help">
    <div><button onclick={() => navigation.go('world')}>← Back to the start</button></div>
    <HelpScreen />
  </main>
{:else if imported.matrix}
  <main class="matrix stack">
    {#key imported.matrix}
      <ImportedView matrix={imported.matrix} fileName={imported.fileName} back="Back to the start" />
    {/key}
  </main>
{:else}
  <main class="welcome">
    <header>
      <img src={logo} alt="" width="72" height="72" />
      <div>
        <h1>Weaver Desktop</h1>
        <p class="muted">Design a soil food web, evolve it one animal at a time, and see who ate whom.</p>
      </div>
    </header>

    <section class="stack" aria-labelledby="start">
      <h2 id="start">Start a new project</h2>
      <StartingPoints onchoose={(from) => attempt(() => newProject(from))} />
    </section>

    <section class="stack" aria-labelledby="continue">
      <h2 id="continue">Continue your own work</h2>
      <div class="row">
        <button onclick={() => perform({ name: 'open' })}><Icon name="folder" /> Open a project…</button>
        <button onclick={() => perform({ name: 'openZip' })}><Icon name="folder" /> Open a shared zip…</button>
        <button onclick={() => perform({ name: 'import' })}><Icon name="import" /> Import a run_params…</button>
        <button onclick={() => attempt(openMatrixFile)}><Icon name="diet" /> Open a predation matrix…</button>
      </div>
      <ul aria-label="Recent projects">
        {#each recent.list as { folder, name, missing } (folder)}
          <li>
            <button class="quiet open" title={folder} onclick={() => perform({ name: 'openPath', path: folder })}>
              <b>{name}</b>
              <span class="muted small">{missing ? 'Not found: ' : ''}{folder}</span>
            </button>
            <button
              class="quiet forget"
              aria-label="Remove {name} from this list"
              title="Remove from this list"
              onclick={() => api.projects.forget(folder)}
            >
              <Icon name="close" size={14} />
            </button>
          </li>
        {:else}
          <li class="muted none">The projects that you open will be listed here.</li>
        {/each}
      </ul>
    </section>

    <footer class="row">
      <button class="primary" onclick={showTutorial}>New here? Take the five-minute tutorial</button>
      <button onclick={() => perform({ name: 'help' })}><Icon name="help" /> Read the guide</button>
      <button class="quiet" onclick={() => perform({ name: 'about' })}>About, and how to cite</button>
    </footer>
  </main>
{/if}

<style>
  .welcome {
    display: grid;
    grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
    align-content: center;
    gap: 24px 48px;
    max-width: 980px;
    min-height: 100vh;
    margin: auto;
    padding: 24px 32px;
  }
  header,
  footer {
    grid-column: 1 / -1;
  }
  header {
    display: flex;
    align-items: center;
    gap: 16px;
    margin-left: -4px;
    font-size: 15px;
  }
  h1 {
    font-size: 28px;
  }
  footer {
    padding-top: 18px;
    border-top: 1px solid var(--line);
  }
  ul {
    max-height: 224px;
    margin: 0 -10px;
    padding: 3px;
    overflow: auto;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
  }
  .none {
    padding: 4px 8px;
  }
  .open {
    flex: 1;
    min-width: 0;
    padding: 5px 7px;
    text-align: left;
  }
  .open > * {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  b {
    font-weight: 600;
  }
  .forget {
    padding-inline: 8px;
    color: var(--muted);
  }
  .matrix {
    height: 100vh;
    padding: 16px 20px;
  }
  .help {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    gap: 12px;
    max-width: 1140px;
    height: 100vh;
    margin: auto;
    padding: 16px 20px;
  }
</style>
