import type { Sentence, Word } from '../../treebank/sentence';
import { commentOf } from '../comments';
import type { FormatReader, ParseContext } from '../format';
import { FormatError, quoted } from '../problem';
import { NO_VALUE, sentenceFromGraph, valueOf, wordOf, type GraphNode } from '../trees/graph';
import { parseElement, required, type Attributes } from './parser';
import { XmlSplitter } from './splitter';

/** TIGER 2 repeats `morph` in these. */
export const FEATURE_ATTRIBUTES = ['case', 'number', 'gender', 'person', 'degree', 'tense', 'mood'];
const WORD_ATTRIBUTES = new Set(['id', 'word', 'lemma', 'pos', 'morph', 'comment', ...FEATURE_ATTRIBUTES]);

/** The attributes that are the file's own. */
function others(attributes: Attributes, known: ReadonlySet<string>): [name: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]) =>
    known.has(name) || name.includes(':') || name === 'xmlns' || !valueOf(value) ? [] : [[name, value!]],
  );
}

function readWord(attributes: Attributes, line: number): Word {
  const { lemma, pos, morph } = attributes;
  const separate = FEATURE_ATTRIBUTES.flatMap((name) =>
    valueOf(attributes[name]) ? [`${name}=${attributes[name]}`] : [],
  );
  const word = wordOf(required(attributes, 'word', 't', line), {
    lemma,
    tag: pos,
    morphology: valueOf(morph) ?? separate.join('|'),
  });
  return {
    ...word,
    misc: others(attributes, WORD_ATTRIBUTES).map(([name, value]) => `${name}=${value.replaceAll('|', '¦')}`),
  };
}

function parse(text: string, { line: firstLine, report }: ParseContext): Sentence {
  const nodes: GraphNode[] = [];
  const comments: string[] = [];
  const edges: { parent: GraphNode; child: string; edge: string | undefined; line: number }[] = [];
  let current: GraphNode | undefined;
  parseElement(text, 's', firstLine, {
    open(name, attributes, line) {
      if (name === 's') {
        if (attributes.id) comments.push(commentOf('sent_id', attributes.id));
        for (const pair of others(attributes, new Set(['id']))) comments.push(commentOf(...pair));
      } else if (name === 't' || name === 'nt') {
        const content = name === 't' ? readWord(attributes, line) : attributes.cat || NO_VALUE;
        const id = required(attributes, 'id', name, line);
        nodes.push((current = { id, line, content, secondaryEdges: [], note: valueOf(attributes.comment) }));
      } else if (name === 'edge' || name === 'secedge') {
        const other = required(attributes, 'idref', name, line);
        if (!current)
          throw new FormatError(
            `<${name}> stands outside a node`,
            `<${name}> steht außerhalb eines Knotens`,
            { line },
          );
        if (name === 'edge')
          edges.push({ parent: current, child: other, edge: valueOf(attributes.label), line });
        else current.secondaryEdges.push({ edge: attributes.label || NO_VALUE, parent: other });
      }
    },
    close(name) {
      if (name === 't' || name === 'nt') current = undefined;
    },
  });
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const { parent, child: id, edge, line } of edges) {
    const child = byId.get(id);
    if (!child) {
      report(
        'mistake',
        line,
        `an edge leads to ${quoted(id)}, which is not in this sentence`,
        `eine Kante führt zu ${quoted(id)}, das nicht in diesem Satz steht`,
      );
    } else if (child.parent !== undefined) {
      report(
        'mistake',
        line,
        `${quoted(id)} has a second parent; the edge is read as a secondary one`,
        `${quoted(id)} hat einen zweiten Elternknoten; die Kante wird als sekundäre gelesen`,
      );
      child.secondaryEdges.push({ edge: edge ?? NO_VALUE, parent: parent.id });
    } else Object.assign(child, { parent: parent.id, edge });
  }
  return sentenceFromGraph(nodes, comments, firstLine, report);
}

export const tigerReader: FormatReader = { split: () => new XmlSplitter('s'), parse };
