import { paginate } from '../../storage/codec';
import { openNew, openStored, type Opening } from '../../storage/opening';
import { newProject } from '../../storage/project';
import type { Scheme, Sentence } from '../../treebank/sentence';
import { openedProject, show } from './state';

const RESUME_KEY = 'feldwerk/open-project';

/** Each tab remembers its project over a reload, where the browser lets it. */
function tabMemory(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

async function enter(opening: Opening): Promise<void> {
  const { contents, journal } = opening.corpus;
  const { id, bookmark } = journal.project;
  const currentId = contents.get(bookmark) ? bookmark : (contents.order[0] ?? null);
  const [current = null] = await opening.corpus.load(currentId === null ? [] : [currentId]);
  const previous = openedProject();
  show(opening, { currentId, current });
  tabMemory()?.setItem(RESUME_KEY, id);
  await previous?.close();
}

export async function createProject(given: {
  name: string;
  scheme: Scheme;
  sentences: readonly Sentence[];
}): Promise<void> {
  const opening = openNew(newProject({ name: given.name, scheme: given.scheme }));
  for (const page of paginate(given.sentences)) opening.corpus.appendPage(page);
  await enter(opening);
}

export async function openProject(id: string): Promise<void> {
  await enter(await openStored(id));
}

export async function closeProject(): Promise<void> {
  const previous = openedProject();
  await previous?.corpus.journal.flush();
  show(null);
  tabMemory()?.removeItem(RESUME_KEY);
  await previous?.close();
}

/** Reopens the project that this tab had open before a reload, if it can. */
export async function resumeProject(): Promise<void> {
  const id = tabMemory()?.getItem(RESUME_KEY);
  if (id) await openProject(id).catch(() => tabMemory()?.removeItem(RESUME_KEY));
}
