import type { Reading } from '../../reading';
import type { ContextModel, Emission } from '../context-model';
import type { Forest } from '../forest';
import { fullTagOf } from '../full-tag';
import { Chart } from './chart';
import { Grammar, type Rules } from './grammar';
import { verbClassOf } from './productions';

/** How a grammar's terminals relate to readings. */
export interface Terminals {
  /** May depend only on the reading's full tag and verb class. */
  terminalsOf(reading: Reading): readonly string[];
  prior(terminal: string): number;
}

/** A grammar with its parser, as a tagger's model of context. */
export class Pcfg implements ContextModel {
  private readonly grammar: Grammar;
  private readonly chart: Chart;
  private readonly priors: Float64Array;
  private readonly terminals: Map<string, readonly number[]> = new Map();

  constructor(private readonly rules: Rules<unknown> & Terminals) {
    this.grammar = new Grammar(rules);
    this.chart = new Chart(this.grammar);
    this.priors = Float64Array.from(this.grammar.symbols.keys, (symbol, number) =>
      number < this.grammar.categoryCount ? 0 : rules.prior(symbol),
    );
  }

  terminalsOf(reading: Reading): readonly number[] {
    const key = fullTagOf(reading) + (verbClassOf(reading.tag, reading.lemma) ?? '');
    let terminals = this.terminals.get(key);
    if (!terminals) {
      terminals = this.rules.terminalsOf(reading).flatMap((name) => this.grammar.symbols.find(name) ?? []);
      this.terminals.set(key, terminals);
    }
    return terminals;
  }

  prior(terminal: number): number {
    return this.priors[terminal]!;
  }

  analyse(words: readonly (readonly Emission[])[], forest: Forest, beam: number): number | undefined {
    return this.chart.parse(words, forest, beam);
  }
}
