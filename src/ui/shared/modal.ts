import { useLayoutEffect, useRef, type RefObject } from 'react';
import { create } from 'zustand';

/** The open modal dialogs, the topmost last. All that lies outside that one is dimmed and out of reach. */
export const useModals = create<readonly HTMLDialogElement[]>(() => []);

/** For a `dialog` that is open while mounted. The focus goes to `data-autofocus`, or else to the first field. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    const first =
      dialog.querySelector<HTMLElement>('[data-autofocus]') ??
      dialog.querySelector<HTMLElement>('input:not([type=file]), textarea, select, [type=submit]');
    first?.focus();
    useModals.setState((open) => [...open, dialog], true);
    return () => {
      dialog.close();
      useModals.setState((open) => open.filter((other) => other !== dialog), true);
    };
  }, []);
  return element;
}
