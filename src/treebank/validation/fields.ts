/** Whether each clause follows the scheme of topological fields. */
import type { Word } from '../sentence';
import {
  ancestorsByWord,
  CLAUSE_LABELS,
  FIELD_LABELS,
  isLeaf,
  leavesOf,
  phrasesOf,
  type Tree,
} from '../tree';
import type { Problem } from './problem';

const PLACES = new Map(
  Object.entries({ KOORD: 0, PARORD: 0, LV: 1, VF: 2, LK: 3, C: 3, MF: 4, VCE: 5, MFE: 6, VC: 7, NF: 8 }),
);
const ONLY_ONCE: ReadonlySet<string> = new Set(['VF', 'LK', 'MF', 'VC']);

export function* fieldProblems(tree: Tree, words: readonly Word[]): Generator<Problem> {
  const clauses = phrasesOf(tree).filter(({ label }) => CLAUSE_LABELS.has(label) || label === 'FKONJ');
  for (const clause of clauses) {
    let previous: string | undefined;
    const seen = new Set<string>();
    for (const child of clause.children) {
      // Conjuncts that share a subject may follow each other without a node of their own.
      if (isLeaf(child) && /^(KON|\$.)$/.test(words[child.index]?.tag ?? '')) {
        if (seen.has('LK') || seen.has('VC')) previous = undefined;
        seen.clear();
      }
      if (isLeaf(child) || !PLACES.has(child.label)) continue;
      const field = child.label;
      if (ONLY_ONCE.has(field) && seen.has(field))
        yield { code: 'fieldTwice', field, words: leavesOf(child) };
      else if (previous && PLACES.get(field)! < PLACES.get(previous)!) {
        yield { code: 'fieldOrder', field, after: previous, words: leavesOf(child) };
      }
      seen.add(field);
      previous = field;
    }
  }

  for (const [index, above] of ancestorsByWord(tree).entries()) {
    if (!/^V.(FIN|IMP)$/.test(words[index]?.tag ?? '')) continue;
    const field = above?.findLast(({ label }) => FIELD_LABELS.has(label))?.label;
    if (field && !/^(LK|VCE?)$/.test(field)) yield { code: 'finiteVerbOutside', words: [index] };
  }
}
