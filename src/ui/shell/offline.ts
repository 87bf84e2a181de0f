import { useProject } from '../project/store';
import { currentMessages } from '../shared/messages';
import { notify } from '../shared/notices';
import { messages } from './messages';

const TAB_LOCK = 'feldwerk/tab';
/** Caching fetches every file of the app; the first sentence should not have to share the line with that. */
const CACHE_AFTER_MS = 2000;

/** A new version would take its files away from under another tab, and a reload unsaved work from this one. */
async function isSafeToUpdate(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return (
    held.filter(({ name }) => name === TAB_LOCK).length === 1 && useProject.getState().save.state === 'saved'
  );
}

function offerUpdate(waiting: ServiceWorker): void {
  const t = currentMessages(messages);
  async function update(): Promise<void> {
    if (!(await isSafeToUpdate())) return notify({ kind: 'warning', text: t.updateBlocked });
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }
  notify({ text: t.updateReady, lasting: true, action: { label: t.updateNow, run: () => void update() } });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('sw.js');
  function check(): void {
    if (registration.waiting && registration.active) offerUpdate(registration.waiting);
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', watch);
  watch();
  check();
}

/** Caches the app for use without a network. A new version waits until it is asked for, or every tab is closed. */
export function keepOffline(): void {
  if (!('serviceWorker' in navigator)) return;
  // Where the browser refuses storage, it refuses these too, and the app just needs the network.
  navigator.locks.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  setTimeout(() => register().catch(() => {}), CACHE_AFTER_MS);
}
