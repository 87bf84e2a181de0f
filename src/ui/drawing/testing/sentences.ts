import fc from 'fast-check';
import { blankWord, sentenceOf, type Sentence } from '../../../treebank/sentence';
import { RELATIONS, STTS_TAGS } from '../../../treebank/tagsets';
import { spanOf, type TreeNode } from '../../../treebank/tree';

const form = fc.oneof(
  fc.constantFrom(',', 'er', 'Donaudampfschifffahrtsgesellschaft', '東京'),
  fc.string({ minLength: 1 }),
);
const relation = fc.constantFrom(...RELATIONS.ud, 'a:very:long:relation:from:some:file');
const label = fc.constantFrom('VF', 'LK', 'MF', 'KOORD', 'NCX', 'PX', 'SIMPX', 'A-LONG-IMPORTED-LABEL');
const edge = fc.constantFrom(undefined, '-', 'HD', 'OADJP-MOD');

/** Groups nodes at random, neighbours or not, and joins some by secondary edges. */
function treeOver(count: number) {
  const step = fc.record({
    label,
    edge,
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    to: fc.option(fc.nat(6), { freq: 2 }),
  });
  return fc
    .tuple(fc.array(edge, { minLength: count, maxLength: count }), fc.array(step, { maxLength: 12 }))
    .map(([edges, steps]) => {
      const inOrder = (nodes: TreeNode[]) => nodes.toSorted((a, b) => spanOf(a).start - spanOf(b).start);
      let nodes: TreeNode[] = edges.map((edge, index) => ({ index, edge }));
      for (const [id, { picks, to, ...names }] of steps.entries()) {
        const children = inOrder([...new Set(picks.map((pick) => nodes[pick % nodes.length]!))]);
        const secondaryEdges = to === null ? [] : [{ edge: 'refcontr', parent: to }];
        nodes = [
          ...nodes.filter((node) => !children.includes(node)),
          { ...names, id, secondaryEdges, children },
        ];
      }
      return { label: 'VROOT', children: inOrder(nodes) };
    });
}

/** Sentences with everything that a picture has to bear: cycles, crossings, lost heads, empty nodes. */
export function wildSentence(count: number): fc.Arbitrary<Sentence> {
  const id = fc.nat(count + 1);
  const word = fc
    .record({
      form,
      lemma: form,
      tag: fc.option(fc.constantFrom(...STTS_TAGS)),
      features: fc.constantFrom(null, 'Case=Acc|Gender=Masc|Number=Sing'),
      head: fc.option(id),
      relation: fc.option(relation),
      furtherArcs: fc.array(
        fc.record({
          head: fc.oneof(
            id.map(String),
            id.map((after) => `${after}.1`),
          ),
          relation,
        }),
        { maxLength: 1 },
      ),
    })
    .map((values) => ({ ...blankWord(''), ...values }));
  return fc
    .record({
      words: fc.array(word, { minLength: count, maxLength: count }),
      emptyNodes: fc.array(fc.record({ after: fc.nat(count), word }), { maxLength: 2 }),
      multiwordTokens: fc.array(fc.record({ first: id, last: id, form, misc: fc.constant([]) }), {
        maxLength: 3,
      }),
      tree: fc.option(treeOver(count)),
    })
    .map((parts) => ({ ...sentenceOf([]), ...parts }));
}

/** Words given as `form/tag/head/relation`. */
export function sentenceFrom(notation: string): Sentence {
  return sentenceOf(
    notation.split(' ').map((item) => {
      const [form, tag, head, relation] = item.split('/');
      return { ...blankWord(form!), tag: tag!, head: Number(head), relation: relation! };
    }),
  );
}
