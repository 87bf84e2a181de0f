import { applyEdit, type Edit } from '../../treebank/edits/edit';
import { EditError } from '../../treebank/edits/edit-error';
import { formatFeatures, parseFeatures } from '../../treebank/features';
import type { Sentence, Word } from '../../treebank/sentence';
import { passes } from './conditions';
import {
  ENHANCED,
  Graph,
  isBuiltInFeature,
  miscValue,
  udFeatureName,
  type GraphEdge,
  type GraphNode,
} from './graph';
import { MISTAKES } from './query-error';
import type { Command, Name, Piece } from './request';
import { Scope, termReading, type Binding } from './scope';

/** A command needs a value that the match does not have. */
export class MissingValue extends Error {}

/** One match while its commands run. Words keep their numbers, because they are deleted only at the very end. */
export class Draft {
  readonly edits: Edit[] = [];
  readonly deletedWords: number[] = [];
  binding: Binding;

  constructor({ graph, nodes, edges }: Binding) {
    this.binding = { graph, nodes, edges: edges.slice() };
  }

  get sentence(): Sentence {
    return this.binding.graph.sentence;
  }

  wordOf(node: GraphNode): Word {
    if (node.kind !== 'word') throw new EditError('noSuchWord');
    return this.sentence.words[node.start]!;
  }

  apply(edit: Edit): void {
    const graph = new Graph(applyEdit(this.sentence, edit));
    const nodes = this.binding.nodes.map((node) => (node.phrase ? node : graph.nodes[node.id]!));
    this.binding = { graph, nodes, edges: this.binding.edges };
    this.edits.push(edit);
  }
}

export type Rewrite = (draft: Draft) => void;
type CommandOf<Kind extends Command['kind']> = Extract<Command, { kind: Kind }>;

/** A word has one head, so a new basic edge takes the place of the old one. */
function addEdge(draft: Draft, from: GraphNode, to: GraphNode, label: string | undefined): GraphEdge {
  const { furtherArcs } = draft.wordOf(to);
  if (from.kind !== 'anchor') draft.wordOf(from);
  if (!label?.startsWith(ENHANCED)) {
    draft.apply({ kind: 'set', index: to.start, values: { head: from.id, relation: label ?? null } });
    return { kind: 'basic', from, to, label };
  }
  const arc = { head: String(from.id), relation: label.slice(ENHANCED.length) };
  draft.apply({ kind: 'setFurtherArcs', index: to.start, arcs: [...furtherArcs, arc] });
  return { kind: 'enhanced', from, to, label };
}

/** As in Grew, deleting an edge that is not there does nothing. */
function deleteEdge(draft: Draft, { from, to, label }: Omit<GraphEdge, 'kind'>): void {
  if (from.kind === 'phrase') throw new EditError('noSuchWord');
  const { head, relation, furtherArcs } = draft.wordOf(to);
  const arcs = furtherArcs.filter((arc) => arc.head !== String(from.id) || ENHANCED + arc.relation !== label);
  if (arcs.length < furtherArcs.length) draft.apply({ kind: 'setFurtherArcs', index: to.start, arcs });
  if (head === from.id && relation === (label ?? null)) {
    draft.apply({ kind: 'set', index: to.start, values: { head: null, relation: null } });
  }
}

function relabel(draft: Draft, edge: GraphEdge, label: string | undefined): GraphEdge {
  const { kind, from, to } = edge;
  if (kind === 'tree') {
    const path = [...from.path!, from.outgoing.findIndex((other) => other.to === to)];
    if (!draft.sentence.tree) throw new EditError('noSuchNode');
    draft.apply({ kind: 'labelEdge', path, edge: label ?? null });
    return { ...edge, label };
  }
  if (kind === 'enhanced' || label?.startsWith(ENHANCED)) deleteEdge(draft, edge);
  return addEdge(draft, from, to, label);
}

function labelWith(
  { kind, label }: GraphEdge,
  feature: string,
  value: string | undefined,
): string | undefined {
  if (feature === 'label') return value;
  const prefix = kind === 'enhanced' ? ENHANCED : '';
  const [relation, ...subtypes] = label?.slice(prefix.length).split(':') ?? [];
  const parts = feature === '1' ? [value, ...subtypes] : [relation, value];
  return prefix + parts.filter((part) => part !== undefined).join(':') || undefined;
}

const COLUMNS = new Map([
  ['lemma', 'lemma'],
  ['upos', 'upos'],
  ['xpos', 'tag'],
  ['deprel', 'relation'],
]);
const MISC_ITEMS = /^(SpaceAfter|Gloss|Translit|Correct[A-Z]\w*)$/;

function setWordFeature(draft: Draft, node: GraphNode, feature: string, value: string | undefined): void {
  const word = draft.wordOf(node);
  const index = node.start;
  const column = COLUMNS.get(feature);
  if (column) return draft.apply({ kind: 'set', index, values: { [column]: value ?? null } });
  if (feature === 'form') return draft.apply({ kind: 'setForm', index, form: value ?? '' });
  if (miscValue(word, feature) !== undefined || MISC_ITEMS.test(feature)) {
    const at = word.misc.findIndex((item) => item.startsWith(`${feature}=`));
    const items = value === undefined ? [] : [`${feature}=${value}`];
    return draft.apply({
      kind: 'setMisc',
      index,
      misc: word.misc.toSpliced(at < 0 ? Infinity : at, 1, ...items),
    });
  }
  if (value === '' || /[\s|=]/.test(feature + (value ?? ''))) throw new EditError('badValue');
  const features = parseFeatures(word.features);
  if (value === undefined && !Object.hasOwn(features, feature)) return;
  draft.apply({
    kind: 'set',
    index,
    values: { features: formatFeatures({ ...features, [feature]: value }) },
  });
}

function valueReader(scope: Scope, pieces: readonly Piece[]): (binding: Binding) => string | undefined {
  const readings = pieces.map((piece) => ({ ...piece, ...termReading(scope, piece.term) }));
  if (readings.length === 0) return () => undefined;
  return (binding) =>
    readings
      .map(({ read, start, end }) => {
        const value = read(binding);
        if (value === undefined) throw new MissingValue();
        return [...value].slice(start, end).join('');
      })
      .join('');
}

function assignment(scope: Scope, { owner, feature, pieces }: CommandOf<'assign'>): Rewrite {
  const { kind, slot } = scope.variable(owner);
  const isWritable = {
    word: feature === 'form' || COLUMNS.has(feature) || !isBuiltInFeature(feature),
    phrase: feature === 'cat',
    edge: ['label', '1', '2'].includes(feature),
  }[kind];
  if (!isWritable) scope.fail(MISTAKES.readOnly(`${owner.name}.${feature}`), owner);
  const valueIn = valueReader(scope, pieces);
  return (draft) => {
    const value = valueIn(draft.binding);
    const { nodes, edges } = draft.binding;
    if (kind === 'edge') edges[slot] = relabel(draft, edges[slot]!, labelWith(edges[slot]!, feature, value));
    else if (kind === 'word') setWordFeature(draft, nodes[slot]!, udFeatureName(feature), value);
    else if (!draft.sentence.tree) throw new EditError('noSuchNode');
    else draft.apply({ kind: 'labelNode', path: nodes[slot]!.path!, label: value ?? '' });
  };
}

/** As in Grew, an edge between two nodes of the pattern stays. */
function shift(scope: Scope, { incoming, outgoing, from, to, tests }: CommandOf<'shift'>): Rewrite {
  const [source, target] = [scope.node(from).slot, scope.node(to).slot];
  return (draft) => {
    const { nodes } = draft.binding;
    const moves = (edge: GraphEdge, far: GraphNode): boolean => !nodes.includes(far) && passes(edge, tests);
    for (const edge of outgoing ? nodes[source]!.outgoing : []) {
      if (!moves(edge, edge.to)) continue;
      deleteEdge(draft, edge);
      addEdge(draft, nodes[target]!, edge.to, edge.label);
    }
    for (const edge of incoming ? nodes[source]!.incoming : []) {
      if (!moves(edge, edge.from)) continue;
      deleteEdge(draft, edge);
      addEdge(draft, edge.from, nodes[target]!, edge.label);
    }
  };
}

function compileCommand(scope: Scope, command: Command): Rewrite {
  const nodeAt = (name: Name): ((draft: Draft) => GraphNode) => {
    const { slot } = scope.node(name);
    return (draft) => draft.binding.nodes[slot]!;
  };
  switch (command.kind) {
    case 'assign':
      return assignment(scope, command);
    case 'shift':
      return shift(scope, command);
    case 'addEdge': {
      const [from, to] = [nodeAt(command.from), nodeAt(command.to)];
      const { slot } = scope.declareEdge(command.edge);
      return (draft) => {
        const edge = addEdge(draft, from(draft), to(draft), command.label ?? undefined);
        draft.binding.edges[slot] = edge;
      };
    }
    case 'deleteEdge': {
      const [from, to] = [nodeAt(command.from), nodeAt(command.to)];
      return (draft) => deleteEdge(draft, { from: from(draft), to: to(draft), label: command.label });
    }
    case 'deleteNamedEdge': {
      const { slot } = scope.edge(command.edge);
      return (draft) => deleteEdge(draft, draft.binding.edges[slot]!);
    }
    case 'deleteNode': {
      const node = nodeAt(command.node);
      return (draft) => {
        draft.wordOf(node(draft));
        draft.deletedWords.push(node(draft).start);
      };
    }
  }
}

/** Throws a `QueryError` for a command that cannot work on any match of the pattern. */
export function compileCommands(commands: readonly Command[], pattern: Scope, text: string): Rewrite {
  const scope = new Scope(text, pattern);
  const steps = commands.map((command) => compileCommand(scope, command));
  return (draft) => {
    for (const step of steps) step(draft);
  };
}
