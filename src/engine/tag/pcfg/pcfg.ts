import { byInflection, type Reading } from '../../reading';
import type { ContextModel, Emission } from '../context-model';
import type { Forest } from '../forest';
import { Chart } from './chart';
import { Grammar, type Rules } from './grammar';
import { verbKindOf } from './word-classes';

/** Bounds the memory of a long run: beyond this, the worked-out states are forgotten. */
const MOST_STATES = 18_000;

/** How a grammar's terminals relate to readings. */
export interface Terminals {
  /** Of the lemma, only `verbKindOf` may count. */
  terminalsOf(reading: Reading): readonly string[];
  prior(terminal: string): number;
}

/** A grammar with its parser, as a tagger's model of context. */
export class Pcfg implements ContextModel {
  private grammar: Grammar;
  private chart: Chart;
  private readonly priors: Float64Array;
  readonly terminalsOf: (reading: Reading) => readonly number[] = byInflection(verbKindOf, (reading) =>
    this.rules.terminalsOf(reading).flatMap((name) => this.grammar.symbols.find(name) ?? []),
  );

  constructor(private readonly rules: Rules & Terminals) {
    this.grammar = new Grammar(rules);
    this.chart = new Chart(this.grammar);
    this.priors = Float64Array.from(this.grammar.symbols.keys, (symbol, number) =>
      number < this.grammar.categoryCount ? 0 : rules.prior(symbol),
    );
  }

  prior(terminal: number): number {
    return this.priors[terminal]!;
  }

  analyse(
    words: readonly (readonly Emission[])[],
    forest: Forest,
    beam: number,
    least: number,
  ): number | undefined {
    if (this.grammar.size > MOST_STATES) {
      this.grammar = new Grammar(this.rules);
      this.chart = new Chart(this.grammar);
    }
    return this.chart.parse(words, forest, beam, least);
  }
}
