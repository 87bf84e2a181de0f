import type { Sentence } from '../../treebank/sentence';
import { SPAN_COLUMNS } from './span-columns';
import { CONLLU_COLUMNS } from './table';
import { wordValue } from './write';

/** Collects the columns that CoNLL-U Plus needs for some sentences. */
export class ColumnSurvey {
  private readonly names: Set<string>;

  /** Without declared columns it starts from CoNLL-U's, and trees add TOPF and CHUNK. */
  constructor(private readonly declared?: readonly string[]) {
    this.names = new Set(declared ?? CONLLU_COLUMNS);
  }

  get columns(): string[] {
    return [...this.names];
  }

  add(sentences: readonly Sentence[]): this {
    const { names } = this;
    for (const { words, tree } of sentences) {
      if (tree && !this.declared) for (const name of SPAN_COLUMNS) names.add(name);
      for (const name of CONLLU_COLUMNS) {
        if (!names.has(name) && words.some((word) => wordValue(word, name, false))) names.add(name);
      }
      for (const word of words) for (const name in word.columns) names.add(name);
    }
    return this;
  }
}
