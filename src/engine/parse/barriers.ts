import { ancestorsByWord, CLAUSE_LABELS, type Phrase } from '../../treebank/tree';
import type { Evidence } from './features';

/** Whether an arc between two nodes reaches into a part of the tree that its dependent is no part of. */
export type Barriers = (head: number, dependent: number) => boolean;

const isField = (phrase: Phrase | undefined): boolean => /^(VF|MF|NF)$/.test(phrase?.label ?? '');

/**
 * In a settled tree, a word of a field or of an embedded clause takes no dependents from outside
 * it. Exempt are punctuation, extraposed relative clauses, and a predicative, which heads its clause in UD.
 */
export function barriersOf({ constraints: { tree }, tagging, frame }: Evidence): Barriers | undefined {
  if (!tree) return undefined;
  const ancestors = ancestorsByWord(tree);
  const predicatives = new Set(
    frame.flatMap(({ relation, dependent }) => (relation === 'PRED' ? dependent : [])),
  );
  const enclosures = ancestors.map((above, token) => {
    const sealed = above.filter(
      (phrase, depth) => isField(phrase) || (CLAUSE_LABELS.has(phrase.label) && isField(above[depth - 1])),
    );
    return sealed.at(predicatives.has(token) ? -2 : -1);
  });
  return (head, dependent) => {
    const enclosure = enclosures[head - 1];
    const above = ancestors[dependent - 1] ?? [];
    if (!enclosure || above.includes(enclosure) || tagging[dependent - 1]![0]!.reading.tag.startsWith('$'))
      return false;
    return !above.some((phrase) => phrase.label === 'R-SIMPX' && !ancestors[head - 1]!.includes(phrase));
  };
}
