/**
 * One tab at a time writes to a project. A tab that opens it asks the others to finish writing, then gives it
 * a new stamp. Every write checks the stamp, so a tab that missed the request still overwrites nothing.
 */
import { amendProject, readProject } from './catalogue';
import { Corpus } from './corpus';
import { Journal } from './journal';
import { randomId, type Project } from './project';
import { toStorageError } from './storage-error';

export interface Opening {
  readonly corpus: Corpus;
  /** Writes what is left, and stops listening to other tabs. */
  close(): Promise<void>;
}

/** A tab that is frozen or busy must not keep the project from opening. */
const HANDOVER_LIMIT_MS = 2000;

/** Browsers offer locks on secure origins only; the check of the stamp protects the data without them. */
function locks(): LockManager | undefined {
  return typeof navigator === 'undefined' ? undefined : navigator.locks;
}

function channelName(id: string): string {
  return `feldwerk/project/${id}`;
}

async function awaitHandover(id: string): Promise<void> {
  const channel = new BroadcastChannel(channelName(id));
  channel.postMessage('hand over');
  channel.close();
  await locks()
    ?.request(channelName(id), { signal: AbortSignal.timeout(HANDOVER_LIMIT_MS) }, () => {})
    .catch(() => {});
}

/** Answers other tabs' requests for the project. */
export function hold(corpus: Corpus): Opening {
  const { journal } = corpus;
  const name = channelName(journal.project.id);
  const channel = new BroadcastChannel(name);
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  locks()
    ?.request(name, () => released)
    .catch(() => {});

  const close = async (): Promise<void> => {
    channel.close();
    await journal.flush();
    // An edit may have come in during that write.
    if (journal.status.state === 'saving') await journal.flush();
    journal.surrender();
    release();
  };
  channel.addEventListener('message', () => void close());
  return { corpus, close };
}

/** Makes any tab that has the project open stop writing, and then changes it. */
export async function seizeProject(id: string, changes: Partial<Project> = {}): Promise<Project> {
  await awaitHandover(id);
  return amendProject(id, { ...changes, stamp: randomId() });
}

export async function openStored(id: string): Promise<Opening> {
  const project = await seizeProject(id, { deletedAt: undefined }).catch((error: unknown) => {
    // With a full disk it matters all the more that a project opens, and can be exported.
    if (toStorageError(error).code === 'full') return readProject(id);
    throw error;
  });
  return hold(await Corpus.read(new Journal(project, true)));
}

/** The project is stored with its first change, if storage allows. */
export function openNew(project: Project): Opening {
  return hold(new Corpus(new Journal(project, false)));
}
