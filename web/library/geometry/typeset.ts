// A parsed formula as TeX. Nothing of the typed text gets into it, only the nodes.

export interface FormulaNode {
  value: number;
  operation: number;
  left: number;
  right: number;
}

/** In the order of sb_operation. */
const operations =
  'number pi e variable + - * / ^ negate abs sqrt exp ln log_{10} sin cos tan cot arcsin arccos arctan sinh cosh tanh sec csc operatorname{arccot} log_{2}'.split(
    ' ',
  );

/** How tightly a piece of TeX holds together. */
const [SUM, SIGNED, PRODUCT, FRACTION, POWER, ATOM] = [0, 1, 2, 3, 4, 5];

interface Piece {
  tex: string;
  binding: number;
  /** It ends in an argument without brackets, which would swallow a factor after it. */
  open?: boolean;
  /** Numbers and letters side by side, which need no brackets as an argument. */
  plain?: boolean;
  /** A named function and its argument, for a power to go between them. */
  call?: [string, string];
}

const bracketed = (tex: string): string => `\\left(${tex}\\right)`;
const held = (piece: Piece, least: number): string =>
  piece.binding < least ? bracketed(piece.tex) : piece.tex;
const letter = (tex: string): Piece => ({ tex, binding: ATOM, plain: true });

function numeral(value: number): Piece {
  const [digits, exponent] = String(value).split('e');
  return exponent ? { tex: `${digits}\\cdot 10^{${Number(exponent)}}`, binding: PRODUCT } : letter(digits);
}

function product(a: Piece, b: Piece): Piece {
  const right = held(b, PRODUCT);
  const needsDot = /^(\d|\\frac)/.test(right) || (a.open && !b.call);
  return {
    tex: `${held(a, SIGNED)}${needsDot ? ' \\cdot ' : ' '}${right}`,
    binding: a.binding === SIGNED ? SIGNED : PRODUCT,
    open: b.open && b.binding >= PRODUCT,
    plain: a.plain && b.plain && !needsDot,
  };
}

function power(a: Piece, b: Piece): Piece {
  if (a.call && a.binding === FRACTION && /^\d+$/.test(b.tex)) {
    return { ...a, tex: `${a.call[0]}^{${b.tex}}${a.call[1]}`, binding: PRODUCT };
  }
  return { tex: `${held(a, ATOM)}^{${b.tex}}`, binding: POWER };
}

function operate(name: string, a: Piece, b: Piece): Piece {
  switch (name) {
    case '+':
    case '-':
      return { tex: `${a.tex} ${name} ${held(b, PRODUCT)}`, binding: SUM };
    case '*':
      return product(a, b);
    case '/':
      return { tex: `\\frac{${a.tex}}{${b.tex}}`, binding: FRACTION };
    case '^':
      return power(a, b);
    case 'negate':
      return { tex: `-${held(a, PRODUCT)}`, binding: SIGNED, open: a.open };
    case 'abs':
      return { tex: `\\left|${a.tex}\\right|`, binding: ATOM };
    case 'sqrt':
      return { tex: `\\sqrt{${a.tex}}`, binding: POWER };
    default: {
      const isBare = a.plain || (a.tex.startsWith('\\frac') && a.binding === FRACTION);
      const call: [string, string] = [`\\${name}`, isBare ? ` ${a.tex}` : bracketed(a.tex)];
      return { tex: call.join(''), binding: FRACTION, open: isBare, call };
    }
  }
}

export function typeset(nodes: FormulaNode[], root: number, variable: string): string {
  const letters: Record<string, string | undefined> = { pi: '\\pi', e: '\\mathrm{e}', variable };
  const pieces: Piece[] = [];
  for (const { value, operation, left, right } of nodes) {
    const name = operations[operation];
    const symbol = letters[name];
    if (name === 'number') pieces.push(numeral(value));
    else pieces.push(symbol ? letter(symbol) : operate(name, pieces[left], pieces[right]));
  }
  return pieces[root].tex;
}
