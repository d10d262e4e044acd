// Apart from the rest so that KaTeX and its fonts load only when a working is shown.
import 'katex/dist/katex.min.css';
import katex from 'katex';

export function typeset(latex: string, element: HTMLElement): void {
  katex.render(`\\displaystyle ${latex}`, element, { throwOnError: false, strict: 'ignore' });
}
