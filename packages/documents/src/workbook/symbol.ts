// A LaTeX symbol as a spreadsheet can show it: runs of text, raised or lowered.

export interface Run {
  readonly text: string;
  readonly position: 'baseline' | 'subscript' | 'superscript';
}

const GREEK =
  'alpha α beta β gamma γ delta δ epsilon ε theta θ lambda λ mu μ pi π rho ρ sigma σ tau τ omega ω Delta Δ Pi Π';
const LETTERS = new Map(
  [...`${GREEK} infty ∞ cdot · times ×`.matchAll(/(\w+) (\S)/g)].map(([, name, sign]) => [`\\${name}`, sign]),
);
const ACCENTS: Readonly<Record<string, string>> = { ddot: '\u0308', bar: '\u0304', tilde: '\u0303', hat: '\u0302' };

export function runsOf(latex: string): Run[] {
  const plain = latex
    .replace(/\\(ddot|bar|tilde|hat)\{(\w)\}/g, (_, accent, letter) => `${letter}${ACCENTS[accent]}`.normalize())
    .replace(/\\overline\{([^{}]*)\}\|/g, '$1⌉')
    .replace(/\\overline\{([^{}]*)\}/g, (_, status: string) => status.replace(/./g, '$&\u0305'))
    .replaceAll('\\overset{1}', '¹')
    .replace(/\\[a-zA-Z]+ ?|\\./g, (command) => LETTERS.get(command.trim()) ?? (command === '\\,' ? ' ' : ''));
  const runs: Run[] = [];
  const groups: Run['position'][] = ['baseline'];
  let next: Run['position'] | undefined;
  for (const sign of plain) {
    const position = next ?? groups[groups.length - 1];
    next = sign === '_' ? 'subscript' : sign === '^' ? 'superscript' : undefined;
    if (sign === '{') groups.push(position);
    else if (sign === '}') groups.length = Math.max(1, groups.length - 1);
    else if (!next) runs.push({ text: (runs.at(-1)?.position === position ? runs.pop()?.text : '') + sign, position });
  }
  return runs;
}
