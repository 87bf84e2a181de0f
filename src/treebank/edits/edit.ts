import type { Sentence } from '../sentence';
import { applyPatch, patchBetween, type Patch } from './patch';
import { accept, reopen, setValues, type Selection, type WordValues } from './values';

/** A change to one sentence, as plain data that survives JSON. Indices count words from 0. */
export type Edit =
  | { readonly kind: 'set'; readonly index: number; readonly values: WordValues }
  | ({ readonly kind: 'accept' | 'reopen' } & Selection)
  | { readonly kind: 'replace'; readonly sentence: Sentence }
  | ({ readonly kind: 'patch' } & Patch);

/** Throws an `EditError` if the edit does not fit the sentence. */
export function applyEdit(sentence: Sentence, edit: Edit): Sentence {
  switch (edit.kind) {
    case 'set':
      return setValues(sentence, edit.index, edit.values);
    case 'accept':
      return accept(sentence, edit);
    case 'reopen':
      return reopen(sentence, edit);
    case 'replace':
      return edit.sentence;
    case 'patch':
      return applyPatch(sentence, edit);
  }
}

export function applyEdits(sentence: Sentence, edits: readonly Edit[]): Sentence {
  return edits.reduce(applyEdit, sentence);
}

/** The edit that turns one sentence into the other. */
export function editBetween(from: Sentence, to: Sentence): Edit {
  return { kind: 'patch', ...patchBetween(from, to) };
}

/** The edit that leads back to `before` once `edit` has been applied to it. */
export function invertEdit(before: Sentence, edit: Edit): Edit {
  return editBetween(applyEdit(before, edit), before);
}
