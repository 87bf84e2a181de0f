import { create } from 'zustand';
import type { Place } from '../../treebank/input-error';
import { currentLanguage } from './messages';

export interface Notice {
  readonly text: string;
  /** Errors stay until they are closed; the others go by themselves unless `lasting`. */
  readonly kind?: 'info' | 'success' | 'warning' | 'error';
  readonly lasting?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_FOR_MS = 7000;
const MOST_SHOWN = 4;

export const useNotices = create<readonly Notice[]>(() => []);

export function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}

/** Shows a message in the corner of the window, in place of one with the same text. */
export function notify(notice: Notice): void {
  useNotices.setState(
    (notices) => [...notices.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN),
    true,
  );
  if (notice.kind !== 'error' && !notice.lasting) setTimeout(() => dismiss(notice), SHOWN_FOR_MS);
}

/** In German if that is the language and the error has a `de`, as those of edits and formats do. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { de, place } = error as { de?: string; place?: Place };
  if (!de || currentLanguage() !== 'de') return error.message;
  const where = [place?.file, place?.line && `Zeile ${place.line}`].filter(Boolean).join(', ');
  return where ? `${where}: ${de}` : de;
}

export function notifyError(error: unknown): void {
  notify({ kind: 'error', text: messageOf(error) });
}
