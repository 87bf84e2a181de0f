import { RELATIONS } from '../../treebank/tagsets';
import type { Pass } from '../network/pass';
import { softmax } from '../network/softmax';
import type { ArcChoice } from '../proposal';
import { type Evidence, labelRows, parserInput } from './features';
import { encode, scoreArcs, scoreLabels } from './network';
import { arcMarginals, arcTable, bestTree } from './spanning-tree';

/** Per token, the arc of the best tree first, then others by falling probability. Heads count tokens from 1. */
export type Parse = readonly (readonly ArcChoice[])[];

/** The network is too sure of itself; these flatten its scores until they match how often it is right. */
const ARC_TEMPERATURE = 1.3;
const LABEL_TEMPERATURE = 1.2;
/** The weight of an arc that a constraint rules out. It is not 0, since constraints may contradict each other. */
const RULED_OUT = 1e-10;
const LEAST_ALTERNATIVE = 0.01;
const MOST_ALTERNATIVES = 6;
/** Longer sentences skip the cubic step, and weigh each word's heads apart from the others'. */
const LONGEST_FOR_MARGINALS = 150;
const ROOT = RELATIONS.ud.indexOf('root');

/** Always one tree with one root, which keeps all constraints unless they cannot be one. */
export function parse(pass: Pass, evidence: Evidence): Parse {
  const input = parserInput(evidence);
  const size = input.nodes.length;
  const settled = evidence.constraints.tokens;
  return pass.workspace.scoped(() => {
    const encoding = encode(pass, [input]);
    const labelsOf = (arcs: readonly (readonly [head: number, dependent: number])[]): number[][] =>
      pass.workspace.scoped(() => {
        const scores = scoreLabels(
          pass,
          encoding,
          arcs.map(([head, dependent]) => ({
            head,
            dependent,
            rows: labelRows(input.nodes, head, dependent),
          })),
        );
        return arcs.map(([head], row) => {
          const own = scores.row(row).subarray(0, RELATIONS.ud.length);
          own[ROOT] = head === 0 ? 1e4 : -1e4;
          return softmax(own, LABEL_TEMPERATURE);
        });
      });

    const scores = scoreArcs(pass, encoding, 0, input);
    const weights = arcTable(size);
    for (let dependent = 1; dependent < size; dependent++) {
      const { head, relation } = settled[dependent - 1]!;
      let row = softmax(scores.row(dependent).subarray(0, size), ARC_TEMPERATURE);
      const label = RELATIONS.ud.indexOf(relation ?? '');
      if (head !== undefined) row = row.map((_, other) => (other === head ? 1 : 0));
      else if (label >= 0) {
        const labels = labelsOf(row.map((_, other) => [other, dependent]));
        row = softmax(row.map((weight, other) => Math.log(weight * labels[other]![label]! + 1e-30)));
      }
      const floor = head === undefined ? Math.sqrt(RULED_OUT) / size : RULED_OUT;
      weights.values.set(
        row.map((weight, other) => (other === dependent ? 0 : weight + floor)),
        dependent * size,
      );
    }
    const marginals = size <= LONGEST_FOR_MARGINALS ? arcMarginals(weights) : weights;
    const heads = bestTree({
      size,
      values: marginals.values.map(
        (probability, cell) =>
          probability + (settled[Math.floor(cell / size) - 1]?.head === cell % size ? size : 0),
      ),
    });

    const candidates: [number, number][] = [];
    for (let dependent = 1; dependent < size; dependent++) {
      for (let head = 0; head < size; head++) {
        if (head === heads[dependent] || marginals.values[dependent * size + head]! >= LEAST_ALTERNATIVE)
          candidates.push([head, dependent]);
      }
    }
    const choices = settled.map((): ArcChoice[] => []);
    for (const [index, labels] of labelsOf(candidates).entries()) {
      const [head, dependent] = candidates[index]!;
      const attachment = Math.min(1, marginals.values[dependent * size + head]!);
      const { relation } = settled[dependent - 1]!;
      const likeliest = Math.max(...labels);
      if (relation !== undefined) choices[dependent - 1]!.push({ head, relation, probability: attachment });
      else {
        for (const [label, share] of labels.entries()) {
          const probability = attachment * share;
          if (share === likeliest || probability >= LEAST_ALTERNATIVE)
            choices[dependent - 1]!.push({ head, relation: RELATIONS.ud[label]!, probability });
        }
      }
    }
    return choices.map((arcs, index) => {
      arcs.sort((a, b) => b.probability - a.probability);
      const chosen = arcs.find(({ head }) => head === heads[index + 1])!;
      return [chosen, ...arcs.filter((arc) => arc !== chosen)].slice(0, MOST_ALTERNATIVES);
    });
  });
}
