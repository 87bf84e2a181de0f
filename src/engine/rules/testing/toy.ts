import { isLeaf } from '../../../treebank/tree';
import { BIT } from '../../morphology';
import { tokensOf, unconstrained } from '../../token';
import { compileGrammar } from '../compile';

export const HEADER = `labels NP PP S VF
scaffolds TEMP
edges HD
relation SUBJ = ON "nsubj"
relation DOBJ = OA "obj"
relation KONJ = KONJ
`;

/** A grammar of one stage. `rules` begins with a layer. */
export function toyGrammar(stage, rules) {
  return compileGrammar({ 'main.rules': `${HEADER}stage ${stage}\n${rules}` });
}

/** Reads `die/ART.Nom|PDS.Acc Maus/NN`; of several readings the first is the likeliest. */
export function toyInput(text) {
  const items = text.split(' ').map((item) => item.split('/'));
  const tokens = tokensOf(items.map(([form]) => form));
  const lattice = items.map(([form, readings]) =>
    readings.split('|').map((reading) => {
      const [tag, ...values] = reading.split('.');
      const morphology = values.reduce((bits, value) => bits | BIT[value], 0);
      return { tag, lemma: form.toLowerCase(), morphology, origin: 'lexicon', text: reading };
    }),
  );
  const tagging = lattice.map((readings) =>
    readings.map((reading, rank) => ({ reading, probability: 0.6 / (rank + 1) ** 2 })),
  );
  return { tokens, lattice, tagging, constraints: unconstrained(tokens) };
}

/** The children of the root, as `[NP die Maus] schläft`. */
export function bracketed(tree, tokens) {
  const show = (node) =>
    isLeaf(node)
      ? tokens[node.index].form
      : `[${node.label}${node.edge && node.edge !== 'HD' ? `:${node.edge}` : ''} ${node.children.map(show).join(' ')}]`;
  return tree.children.map(show).join(' ');
}
