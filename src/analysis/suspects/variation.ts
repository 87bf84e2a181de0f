import type { WordValues } from '../../treebank/edits/values';
import type { Sentence, Word } from '../../treebank/sentence';
import { tagOf } from '../compare/values';
import type { Sign } from './suspect';

/** A word in a context that may come up again, with what it is annotated as there. */
export interface Occurrence {
  readonly word: number;
  readonly against: 'tag' | 'arc';
  readonly context: string;
  /** The context as it reads. */
  readonly wording: string;
  readonly label: string;
  readonly values: WordValues;
}

/** For two annotations that are equally frequent; a rarer one gets more. */
const WEIGHT = 2;

function formAt(words: readonly Word[], index: number): string {
  return words[index]?.form.toLowerCase() ?? '';
}

/**
 * Variation n-grams after Dickinson and Meurers: a tag between the same two neighbours, and a
 * relation between the same two words, in the same order and with the same words between them.
 */
export function occurrencesIn({ words }: Sentence): Occurrence[] {
  return words.flatMap((word, index): Occurrence[] => {
    const found: Occurrence[] = [];
    const spelled = (first: number, last: number): string =>
      words
        .slice(Math.max(first, 0), last + 1)
        .map(({ form }) => form)
        .join(' ');
    if (word.tag !== null) {
      const context = ['tag', formAt(words, index - 1), word.form, formAt(words, index + 1)].join('\t');
      const values = { tag: word.tag, upos: word.upos ?? undefined };
      found.push({
        word: index,
        against: 'tag',
        context,
        wording: spelled(index - 1, index + 1),
        label: tagOf(word),
        values,
      });
    }
    if (word.head && word.relation !== null && word.relation !== 'punct') {
      const [first, last] = [Math.min(index, word.head - 1), Math.max(index, word.head - 1)];
      const wording = spelled(first, last);
      const context = ['arc', first === index, wording.toLowerCase()].join('\t');
      found.push({
        word: index,
        against: 'arc',
        context,
        wording,
        label: word.relation,
        values: { relation: word.relation },
      });
    }
    return found;
  });
}

/** Counts how each context is annotated throughout a treebank. */
export class Variation {
  private readonly contexts = new Map<string, Map<string, { count: number; values: WordValues }>>();

  add({ context, label, values }: Occurrence): void {
    let labels = this.contexts.get(context);
    if (!labels) this.contexts.set(context, (labels = new Map()));
    labels.set(label, { count: (labels.get(label)?.count ?? 0) + 1, values });
  }

  /** A sign against an occurrence if another annotation of its context is at least as frequent. */
  signAgainst({ word, against, context, wording, label }: Occurrence): Sign | undefined {
    const labels = this.contexts.get(context)!;
    if (labels.size < 2) return undefined;
    const own = labels.get(label)!.count;
    const [other, { count, values }] = [...labels]
      .filter(([name]) => name !== label)
      .reduce((most, next) => (next[1].count > most[1].count ? next : most));
    if (count < own) return undefined;
    return {
      word,
      against,
      weight: WEIGHT * Math.log2(1 + count / own),
      suggestion: values,
      reason: {
        kind: 'variation',
        en: `In “${wording}” it is ${other} ${count}× and ${label} ${own}×.`,
        de: `In „${wording}“ steht ${count}× ${other} und ${own}× ${label}.`,
      },
    };
  }
}
