import functionWords from '../../../grammars/lexicon/function-words.lex?raw';
import { InputError } from '../../treebank/input-error';
import { toStts } from '../../treebank/tagsets';
import { BIT, type FeatureValue, type Morphology } from '../morphology';
import type { Reading } from '../reading';
import { spellingKey } from './spelling';

/** The entries of a `.lex` file, by `spellingKey`. */
export interface WordList {
  readonly forms: ReadonlyMap<string, readonly Reading[]>;
  /** Stems that take the adjective endings. */
  readonly stems: ReadonlyMap<string, readonly Reading[]>;
}

interface Ending {
  readonly suffix: string;
  readonly cells: readonly Morphology[];
}

/** Spells out `Nom,Acc Sing | Gen Plur`. */
export function parseCells(description: string): Morphology[] {
  return description.split('|').flatMap((alternative) => {
    let cells = [0];
    for (const choices of alternative.split(' ').filter(Boolean)) {
      const bits = choices.split(',').map((value) => {
        if (!Object.hasOwn(BIT, value)) throw new InputError(`"${value}" is no feature value`);
        return BIT[value as FeatureValue];
      });
      cells = cells.flatMap((cell) => bits.map((bit) => cell | bit));
    }
    return cells;
  });
}

/** Each statement with its indented continuation lines, and the line it starts on. */
function statementsOf(source: string): { text: string; line: number }[] {
  const statements: { text: string; line: number }[] = [];
  for (const [index, text] of source.split(/\r?\n/).entries()) {
    if (text.trim() === '' || text.startsWith('#')) continue;
    const open = statements.at(-1);
    if (open && /^\s/.test(text)) open.text += text;
    else statements.push({ text, line: index + 1 });
  }
  return statements;
}

export function parseWordList(source: string, file: string): WordList {
  const forms = new Map<string, Reading[]>();
  const stems = new Map<string, Reading[]>();
  const paradigms = new Map<string, Ending[]>([['@stem', [{ suffix: '', cells: [0] }]]]);

  function readStatement(text: string): void {
    const [, name, description, body] = /^(\S+?)((?: [^:]*)?): (.*)$/.exec(text) ?? [];
    if (!name || !body) throw new InputError('expected "TAG features: words" or "@name -ending: features"');
    if (name.startsWith('@')) {
      const ending = { suffix: description!.trim().slice(1), cells: parseCells(body) };
      paradigms.set(name, [...(paradigms.get(name) ?? []), ending]);
      return;
    }
    const paradigm = /@\S+/.exec(description!)?.[0];
    const endings = paradigms.get(paradigm ?? '@stem');
    if (!endings) throw new InputError(`the paradigm ${paradigm} is not defined`);
    const shared = parseCells(description!.replace(/@\S+/, ''));
    const table = paradigm === '@stem' ? stems : forms;
    for (const written of name.split(/(?<!\$),/)) {
      const tag = toStts(written);
      if (!tag) throw new InputError(`"${written}" is no STTS tag`);
      for (const entry of body.replaceAll('\\', '').split(/\s+/).filter(Boolean)) {
        const [stem, lemma = stem] = entry.split('=') as [string, string?];
        for (const { suffix, cells } of endings) {
          const key = spellingKey(stem + suffix);
          const readings = table.get(key) ?? [];
          table.set(key, readings);
          for (const cell of cells) {
            for (const rest of shared)
              readings.push({ tag, lemma, morphology: cell | rest, origin: 'lexicon' });
          }
        }
      }
    }
  }

  for (const { text, line } of statementsOf(source)) {
    try {
      readStatement(text);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, { file, line }) : error;
    }
  }
  return { forms, stems };
}

export const FUNCTION_WORDS: WordList = parseWordList(functionWords, 'function-words.lex');
