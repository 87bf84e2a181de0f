import { tagWithCluster } from '../../treebank/features';
import type { Sentence, Word } from '../../treebank/sentence';
import { hasCrossingBranches, isLeaf, type TreeNode } from '../../treebank/tree';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': String.raw`\textbackslash{}`,
  '{': String.raw`\textbraceleft{}`,
  '}': String.raw`\textbraceright{}`,
  '~': String.raw`\textasciitilde{}`,
  '^': String.raw`\textasciicircum{}`,
  '<': String.raw`\textless{}`,
  '>': String.raw`\textgreater{}`,
  '|': String.raw`\textbar{}`,
  '"': String.raw`\textquotedbl{}`,
  "'": String.raw`\textquotesingle{}`,
  '`': String.raw`\textasciigrave{}`,
  // Inside deptext, `\&` parts the columns.
  '&': String.raw`\symbol{38}`,
  '#': String.raw`\#`,
  $: String.raw`\$`,
  '%': String.raw`\%`,
  _: String.raw`\_`,
  // A bracket could open an optional argument, and the others form ligatures.
  '[': '{[}',
  ']': '{]}',
  '-': '-{}',
  ',': '{,}{}',
};

/** What pdfLaTeX can set in the T1 and TS1 encodings. */
const TYPESETTABLE = /[ -~¡-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž–—‘’‚“”„†‡•…‰‹›€™←→ẞ]/u;

/** Text that LaTeX sets as it is. A character that pdfLaTeX lacks goes through `\unichar`, which the preamble defines. */
export function escapeLatex(text: string): string {
  return text.replace(/[^]/gu, (character) => {
    if (/[\s\p{Cc}]/u.test(character)) return ' ';
    if (TYPESETTABLE.test(character)) return ESCAPES[character] ?? character;
    return String.raw`\unichar{${character.codePointAt(0)!.toString(16).toUpperCase()}}`;
  });
}

function document(packageLine: string, pictures: readonly string[]): string {
  const body = pictures.join('\n\\\\[2em]\n');
  return String.raw`\documentclass[border=6pt]{standalone}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand{\unichar}[1]{\fbox{\tiny U+#1}}
\else
  \usepackage{fontspec}
  \newcommand{\unichar}[1]{\symbol{"#1}}
\fi
${packageLine}
\colorlet{rival}{orange!70!black}
\begin{document}
${pictures.length > 1 ? `\\begin{tabular}{c}\n${body}\n\\end{tabular}` : body}
\end{document}
`;
}

function tagText(word: Word): string {
  return tagWithCluster(word) || (word.upos ?? '');
}

/** Each arc lies one level above the highest arc that it spans or crosses. */
function arcLines(arcs: readonly { id: number; word: Word }[], style: readonly string[]): string[] {
  const heights: number[] = [];
  const lengthOf = ({ id, word }: (typeof arcs)[number]): number =>
    word.head ? Math.abs(word.head - id) : Infinity;
  return arcs
    .toSorted((a, b) => lengthOf(a) - lengthOf(b) || a.id - b.id)
    .map(({ id, word: { head, relation } }) => {
      const [first, last] = head ? [Math.min(head, id), Math.max(head, id)] : [id - 1, id + 1];
      let level = 1;
      for (let gap = first; gap < last; gap++) level = Math.max(level, (heights[gap] ?? 0) + 1);
      for (let gap = first; gap < last; gap++) heights[gap] = level;
      const label = escapeLatex(relation ?? '?');
      // tikz-dependency raises a root by four times the unit distance, and an arc by its height.
      if (!head)
        return `\\deproot[${[`edge unit distance=${(level * 3 + 2) / 4}ex`, ...style].join(', ')}]{${id}}{${label}}`;
      return `\\depedge[${[`edge height=${level * 3}ex`, ...style].join(', ')}]{${head}}{${id}}{${label}}`;
    });
}

/** A document with the sentence's arcs in tikz-dependency. The rival's differing arcs hang below the words. */
export function arcsAsLatex({ words }: Sentence, rival?: Sentence): string {
  const row = (cells: readonly string[], style = ''): string[] =>
    cells.some(Boolean)
      ? [`  ${cells.map((cell) => `{${style}${escapeLatex(cell)}}`).join(' \\& ')} \\\\`]
      : [];
  const drawable = (all: readonly Word[]): { id: number; word: Word }[] =>
    all
      .map((word, index) => ({ id: index + 1, word }))
      .filter(({ id, word }) => word.head !== null && word.head !== id);
  const others = rival?.words ?? [];
  const rivalTags = others.map((word, index) =>
    tagText(word) === tagText(words[index]!) ? '' : tagText(word),
  );
  const rivalArcs = drawable(others).filter(
    ({ id, word }) => word.head !== words[id - 1]!.head || word.relation !== words[id - 1]!.relation,
  );
  const picture = [
    String.raw`\begin{dependency}[label style={font=\large}]`,
    String.raw`\begin{deptext}[column sep=1.2em]`,
    ...row(words.map(({ form }) => form)),
    ...row(words.map(tagText), String.raw`\scriptsize `),
    ...row(rivalTags, String.raw`\scriptsize\color{rival}`),
    String.raw`\end{deptext}`,
    ...arcLines(drawable(words), []),
    ...arcLines(rivalArcs, ['edge below', 'edge style={rival, dashed}', 'label style={text=rival}']),
    String.raw`\end{dependency}`,
  ];
  return document(String.raw`\usepackage{tikz-dependency}`, [picture.join('\n')]);
}

function forest({ words, tree }: Sentence, style: string): string {
  // forest cannot cross branches, so such a tree shows where each word belongs.
  const isScrambled = hasCrossingBranches(tree!);
  const write = (node: TreeNode, indent: string): string => {
    const edge =
      node.edge && !/^-+$/.test(node.edge) ? String.raw`\textsubscript{${escapeLatex(node.edge)}}` : '';
    if (!isLeaf(node)) {
      const children = node.children.map((child) => `\n${write(child, `${indent}  `)}`);
      return `${indent}[{${escapeLatex(node.label)}${edge}}${children.join('')}]`;
    }
    const word = words[node.index]!;
    const position = isScrambled ? String.raw`\textsuperscript{${node.index + 1}}` : '';
    return `${indent}[{${escapeLatex(word.tag ?? word.upos ?? '')}${edge}}, tier=tag [{${escapeLatex(word.form)}${position}}, tier=word]]`;
  };
  return `\\begin{forest} forked edges${style}\n${write(tree!, '')}\n\\end{forest}`;
}

/** A document with the sentence's tree in forest, and the rival's below it. One of them must have a tree. */
export function treeAsLatex(sentence: Sentence, rival?: Sentence): string {
  return document(String.raw`\usepackage[edges]{forest}`, [
    ...(sentence.tree ? [forest(sentence, '')] : []),
    ...(rival?.tree ? [forest(rival, ', for tree={text=rival, edge=rival}')] : []),
  ]);
}
