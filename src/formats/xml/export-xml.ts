import type { Sentence, Word } from '../../treebank/sentence';
import { commentOf } from '../comments';
import type { FormatReader, ParseContext } from '../format';
import { quoted, type Report } from '../problem';
import { NO_VALUE, sentenceFromGraph, valueOf, wordOf, type GraphNode } from '../trees/graph';
import { parseElement, required, type Attributes } from './parser';
import { XmlSplitter } from './splitter';

interface Terminal {
  readonly node: GraphNode;
  readonly attributes: Attributes;
}

/** Links that leave the sentence become notes on their node, spelt as in the export format. */
function noteOf(name: string, attributes: Attributes): string | undefined {
  if (name === 'relation' || name === 'splitRelation') {
    return `R=${[attributes.type, attributes.target?.replaceAll(' ', ',')].filter(Boolean).join('.')}`;
  }
  if (name !== 'connective') return undefined;
  return `connective=${[attributes.konn, attributes.rel1, attributes.rel2].filter(Boolean).join('.')}`;
}

/** Gives the words the dependencies of the file, where it has them. */
function withDependencies(terminals: readonly Terminal[], report: Report): Map<GraphNode, GraphNode> {
  const ids = new Map(terminals.map(({ node }, index) => [node.id, index + 1]));
  return new Map(
    terminals.map(({ node, attributes: { dephead, deprel } }) => {
      const head = dephead ? ids.get(dephead) : deprel ? 0 : null;
      if (head === undefined) {
        const id = quoted(dephead!);
        report(
          'mistake',
          node.line,
          `the head ${id} is no word of this sentence`,
          `der Kopf ${id} ist kein Wort dieses Satzes`,
        );
      }
      return [
        node,
        { ...node, content: { ...(node.content as Word), head: head ?? null, relation: deprel || null } },
      ];
    }),
  );
}

/**
 * Where a discourse unit overlaps a sentence, the sentence's element closes early and its last words
 * follow outside. Without the tags of texts and discourse, one end tag at the very end takes them in.
 */
function sentenceAlone(text: string): string {
  if (!text.includes('</sentence')) return text;
  const outer = /<\/?(?:text|topic|edu|edu-range)(?:\s(?:[^<>"]|"[^"<]*"){0,2000})?>|<\/sentence\s*>/g;
  return `${text.replace(outer, (tag) => tag.replace(/[^\r\n]/g, ''))}</sentence>`;
}

function parse(text: string, { line: firstLine, report }: ParseContext): Sentence {
  const nodes: GraphNode[] = [];
  const terminals: Terminal[] = [];
  const comments: string[] = [];
  const open: GraphNode[] = [];
  const names: { type: string; start: number }[] = [];

  const readNode = (name: string, attributes: Attributes, line: number): GraphNode => {
    const { lemma, pos, morph, cat, func, parent, comment } = attributes;
    const entity = names
      .map(({ type, start }) => `${start === terminals.length ? 'B' : 'I'}-${type}`)
      .join(',');
    const word =
      name === 'word' &&
      wordOf(required(attributes, 'form', name, line), { lemma, tag: pos, morphology: morph });
    return {
      id: required(attributes, 'xml:id', name, line),
      line,
      content: word ? { ...word, misc: entity ? [`NE=${entity}`] : [] } : cat || NO_VALUE,
      parent: valueOf(parent),
      edge: valueOf(func),
      secondaryEdges: [],
      note: comment,
    };
  };
  parseElement(sentenceAlone(text), 'sentence', firstLine, {
    open(name, attributes, line) {
      const current = open.at(-1);
      const note = noteOf(name, attributes);
      if (name === 'sentence' && attributes['xml:id'])
        comments.push(commentOf('sent_id', attributes['xml:id']));
      else if (name === 'ne')
        names.push({ type: attributes.type?.replaceAll('|', '/') || 'OTH', start: terminals.length });
      else if (name === 'word' || name === 'node') {
        const node = readNode(name, attributes, line);
        nodes.push(node);
        open.push(node);
        if (name === 'word') terminals.push({ node, attributes });
      } else if (name === 'secEdge') {
        current?.secondaryEdges.push({
          edge: attributes.cat || NO_VALUE,
          parent: required(attributes, 'parent', name, line),
        });
      } else if (current && note) current.note = current.note ? `${current.note} ${note}` : note;
    },
    close(name) {
      if (name === 'ne') names.pop();
      else if (name === 'word' || name === 'node') open.pop();
    },
  });
  const linked = withDependencies(terminals, report);
  return sentenceFromGraph(
    nodes.map((node) => linked.get(node) ?? node),
    comments,
    firstLine,
    report,
  );
}

/** The XML in which TüBa-D/Z is distributed. */
export const exportXmlReader: FormatReader = { split: () => new XmlSplitter('sentence', true), parse };
