import { useProject } from '../project/store';
import { notifyError } from '../shared/notices';
import { parseRoute } from '../shared/route';

let started = false;

/** Loads the engine ahead of need. */
export function startEngine(): void {
  if (started) return;
  started = true;
  import('./follow').then(({ followProjects }) => followProjects(), notifyError);
}

useProject.subscribe(({ project }) => project && startEngine());
addEventListener('input', startEngine, { once: true });
// From the offline cache it takes nothing from the first screen's download.
if (navigator.serviceWorker?.controller && /^(annotate)?$/.test(parseRoute(location.hash).screen))
  startEngine();
