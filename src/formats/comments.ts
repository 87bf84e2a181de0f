import { commentValue, surfaceText, type Sentence } from '../treebank/sentence';

/** Key and value of a comment `# key = value`. */
export function splitComment(comment: string): [key: string, value: string] | undefined {
  const [, key, value] = /^#\s*([\w.()[\]-]+(?: id)?)\s*=(.*)$/s.exec(comment) ?? [];
  return key ? [key, value!.trim()] : undefined;
}

export function commentOf(key: string, value: string): string {
  return `# ${key} = ${value.replace(/\s+/g, ' ').trim()}`;
}

/** Whether a reader would supply this comment by itself, for a sentence that its file calls `id`. */
export function isImplied(comment: string, sentence: Sentence, id: string): boolean {
  const [key, value] = splitComment(comment) ?? [];
  if (key === 'sent_id') return value!.replace(/^s/, '') === id.replace(/^s/, '');
  return key === 'text' && value === sentence.words.map(({ form }) => form).join(' ');
}

/** Adds the two comments that CoNLL-U requires. */
export function withIdAndText(sentence: Sentence, number: number): Sentence {
  const lacks = (key: string): boolean => commentValue(sentence, key) === undefined;
  const comments = [
    ...(lacks('sent_id') ? [`# sent_id = ${number}`] : []),
    ...sentence.comments,
    ...(lacks('text') ? [`# text = ${surfaceText(sentence)}`] : []),
  ];
  return { ...sentence, comments };
}
