import { commentValue, surfaceText, type Sentence } from '../sentence';
import { EditError } from './edit-error';

export function keyOf(comment: string): string {
  return comment.slice(1).split('=', 1)[0]!.trim();
}

/** Sets `# key = value` where it stands, or at the end; null removes it. */
export function withComment(sentence: Sentence, key: string, value: string | null): Sentence {
  const place = sentence.comments.findIndex((comment) => keyOf(comment) === key);
  const comments = sentence.comments.filter((comment) => keyOf(comment) !== key);
  if (value !== null)
    comments.splice(place < 0 ? comments.length : place, 0, `# ${key} = ${value}`.trimEnd());
  return { ...sentence, comments };
}

/** Brings `# text` up to date, if there is one and the edit has changed what the tokens spell. */
export function withFreshText(before: Sentence, after: Sentence): Sentence {
  const text = surfaceText(after);
  const stale = commentValue(after, 'text') !== undefined && text !== surfaceText(before);
  return stale ? withComment(after, 'text', text) : after;
}

/** Each line becomes a comment, whether or not it was typed with its `#`. */
export function setComments(sentence: Sentence, lines: readonly string[]): Sentence {
  const comments = lines
    .flatMap((line) => line.split(/[\r\n]/))
    .filter((line) => line.trim() !== '')
    .map((line) => (line.startsWith('#') ? line : `# ${line.trim().replace(/^#\s*/, '')}`));
  if (comments.some((comment) => keyOf(comment) === 'constituency')) throw new EditError('treeComment');
  return { ...sentence, comments };
}

/** The note of a flagged sentence, which may be empty; undefined without a flag. */
export function flagOf(sentence: Sentence): string | undefined {
  return commentValue(sentence, 'flag');
}

export function setFlag(sentence: Sentence, note: string | null): Sentence {
  return withComment(sentence, 'flag', note === null ? null : note.replace(/\s+/g, ' ').trim());
}
