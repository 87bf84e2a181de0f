import { parseConllu } from '../formats/conllu';
import { type Corpus, corpusOf } from './corpus';

const FILES = import.meta.glob<string>('./sentences/*.conllu', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Our own, model-labelled questions, imperatives and sentences in the first and second person. */
export function supplement(): Corpus {
  return corpusOf(
    'supplement',
    Object.entries(FILES).flatMap(([name, text]) => parseConllu(text, name)),
  );
}
