import { followCurrentSentence, refreshAnalysis, useAnalysis } from './analysis';
import { followBacklog } from './backlog';
import { warmUp } from './client';
import { followCorrections } from './memory';

/** From now on, whatever project is open gets its proposals. */
export function followProjects(): void {
  warmUp();
  followCorrections(() => void refreshAnalysis());
  followCurrentSentence();
  // The second worker would compete with the first while both load their models.
  const stopWaiting = useAnalysis.subscribe(({ busy }) => {
    if (busy) return;
    stopWaiting();
    followBacklog();
  });
}
