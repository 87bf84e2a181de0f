import { FORMAT_VERSION } from './codec';
import { withDatabase, writeDurably } from './database';
import type { Project } from './project';
import { StorageError } from './storage-error';

/** Those in the trash too; the one changed last comes first. */
export async function listProjects(): Promise<Project[]> {
  const projects = await withDatabase((database) => database.getAll('projects'));
  return projects.sort((a, b) => b.modifiedAt - a.modifiedAt);
}

export function isFromNewerRelease(project: Pick<Project, 'version'>): boolean {
  return project.version > FORMAT_VERSION;
}

function usable(stored: Project | undefined): Project {
  if (!stored) throw new StorageError('missing');
  if (isFromNewerRelease(stored)) throw new StorageError('newer');
  return stored;
}

export async function readProject(id: string): Promise<Project> {
  return usable(await withDatabase((database) => database.get('projects', id)));
}

/** Changes a stored project, unless a newer release wrote it. */
export function amendProject(id: string, changes: Partial<Project>): Promise<Project> {
  return writeDurably(async (transaction) => {
    const projects = transaction.objectStore('projects');
    const project = { ...usable(await projects.get(id)), ...changes };
    await projects.put(project);
    return project;
  });
}

/** Deletes a project for good. */
export function eraseProject(id: string): Promise<void> {
  return writeDurably(async (transaction) => {
    // An array sorts after every string, so this range holds the keys of all kinds.
    await transaction.objectStore('records').delete(IDBKeyRange.bound([id], [id, []]));
    await transaction.objectStore('projects').delete(id);
  });
}
