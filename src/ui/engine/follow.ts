import { useProject } from '../project/store';
import { followCurrentSentence, refreshAnalysis, useAnalysis } from './analysis';
import { followBacklog } from './backlog';
import { rehearse } from './client';
import { followCorrections } from './memory';

/** From now on, whatever project is open gets its proposals. */
export function followProjects(): void {
  followCorrections(() => void refreshAnalysis());
  followCurrentSentence();
  const stopWatching = useAnalysis.subscribe(({ analysis }) => {
    const { current } = useProject.getState();
    if (!analysis || !current?.words.length) return;
    stopWatching();
    rehearse(current);
  });
  // The other sentences would compete with the first for the processor.
  if (!useAnalysis.getState().busy && useProject.getState().project) return followBacklog();
  const stopWaiting = useAnalysis.subscribe(({ busy }) => {
    if (busy) return;
    stopWaiting();
    followBacklog();
  });
}
