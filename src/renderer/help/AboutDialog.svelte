<script lang="ts">
  import { api } from '../state/api.svelte.ts';
  import type { Answerable } from '../shared/dialogs.svelte.ts';
  import Dialog from '../shared/Dialog.svelte';

  let { done }: Answerable<never> = $props();
</script>

<Dialog title="About Weaver Desktop" width={580} onclose={done}>
  {#await api.desktop.about() then { version, modelVersion, versions }}
    <p>
      Version {version}, with model version {modelVersion}, on {versions.electron
        ? `Electron ${versions.electron} and `
        : ''}Node {versions.node}. Free software under the MIT licence.
    </p>
    <p>
      This is an independent reconstruction of Weaver, the simulator of Moya-Laraño and colleagues. Its numbers will
      differ from theirs.
    </p>
    <h3>How to cite</h3>
    <p class="muted">Cite both the model and this program, and give your runs’ seeds.</p>
    <blockquote>
      Moya-Laraño, J., Bilbao-Castro, J. R., Barrionuevo, G., Ruiz-Lupión, D., Casado, L. G., Montserrat, M., Melián, C.
      J. and Magalhães, S. (2014). Eco-evolutionary spatial dynamics: rapid evolution and isolation explain food web
      persistence. <i>Advances in Ecological Research</i> 50, 75–143. doi:10.1016/B978-0-12-801374-8.00003-7
    </blockquote>
    <blockquote>The Weaver Desktop contributors. Weaver Desktop, version {version} [computer software].</blockquote>
  {/await}
  {#snippet actions()}<button type="button" class="primary" onclick={() => done()}>Close</button>{/snippet}
</Dialog>

<style>
  blockquote {
    margin: 0;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--sunken);
    user-select: all;
  }
</style>
