import type { Node } from './node';
import { RuleError, type Expression, type Source } from './syntax';
import { unknown, type Vocabulary } from './vocabulary';

/** What a pattern notes about the nodes that it passes. */
export interface Slot {
  readonly kind: 'variable' | 'edge' | 'build';
  readonly name: string;
}

/** The names that one rule can use. */
export class Scope {
  readonly slots: Slot[] = [];

  constructor(readonly vocabulary: Vocabulary) {}

  /** A capital name, as in `HD:NN`, labels an edge; any other is a variable. */
  capture(name: string, at: Source): number {
    return /^[A-Z]/.test(name)
      ? this.slot('edge', this.vocabulary.edge(name, at))
      : this.slot('variable', name);
  }

  slot(kind: Slot['kind'], name: string): number {
    const known = this.slots.findIndex((slot) => slot.kind === kind && slot.name === name);
    return known >= 0 ? known : this.slots.push({ kind, name }) - 1;
  }

  variable(expression: Expression): number {
    if (expression.kind !== 'name' && expression.kind !== 'reading') {
      throw new RuleError('expected a variable', expression.at);
    }
    const variables = this.slots.filter((slot) => slot.kind === 'variable').map((slot) => slot.name);
    if (!variables.includes(expression.name))
      throw unknown('variable', expression.name, variables, expression.at);
    return this.slot('variable', expression.name);
  }
}

/** Thrown when a rule has used up its steps. */
export class Runaway extends Error {}

/** A match under way: the trail of captured nodes, which backtracking shortens by setting `length`. */
export class Match {
  readonly slots: number[] = [];
  readonly nodes: Node[] = [];
  length = 0;
  /** Where the pattern ended. */
  end = 0;
  stepsLeft = Infinity;

  note(slot: number, node: Node): void {
    this.slots[this.length] = slot;
    this.nodes[this.length++] = node;
  }

  spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw new Runaway();
  }

  /** The nodes of a variable, from left to right. */
  all(slot: number): Node[] {
    const found: Node[] = [];
    for (let place = 0; place < this.length; place++) {
      if (this.slots[place] === slot && !found.includes(this.nodes[place]!)) found.push(this.nodes[place]!);
    }
    return found.length > 1 ? found.sort((a, b) => a.start - b.start) : found;
  }

  one(slot: number): Node | undefined {
    for (let place = 0; place < this.length; place++)
      if (this.slots[place] === slot) return this.nodes[place];
    return undefined;
  }
}
