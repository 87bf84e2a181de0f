import { useProject } from '../project/store';
import { notifyError } from '../shared/notices';

let started = false;

/** The engine is large, so it loads at the first sign of work rather than with the first screen. */
function startEngine(): void {
  if (started) return;
  started = true;
  import('./follow').then(({ followProjects }) => followProjects(), notifyError);
}

useProject.subscribe(({ project }) => project && startEngine());
addEventListener('input', startEngine, { once: true });
