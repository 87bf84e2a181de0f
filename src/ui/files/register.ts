import { isWorkAtRisk, resumeProject } from '../project/lifecycle';
import { openedProject } from '../project/state';
import './files.css';

export { ProjectBar as HeaderPart } from './ProjectBar';
export { StorageNotices as Banner } from './StorageNotices';

void resumeProject();

addEventListener('beforeunload', (event) => {
  if (isWorkAtRisk()) event.preventDefault();
});
// Proposals and the place in the project wait a moment before they are written.
document.addEventListener('visibilitychange', () => void openedProject()?.corpus.journal.catchUp());
