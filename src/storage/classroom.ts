/** Worksheets, answers and hand-ins, which belong to no project. Their owner versions and checks the values. */
import { withDatabase, writeDurably } from './database';

export function readClassItem(key: string): Promise<unknown> {
  return withDatabase((database) => database.get('classroom', key));
}

/** Null deletes the item. Resolves once it is on the disk, and rejects with a `StorageError` otherwise. */
export function writeClassItem(key: string, value: unknown): Promise<void> {
  return writeDurably(async (transaction) => {
    const items = transaction.objectStore('classroom');
    await (value === null ? items.delete(key) : items.put(value, key));
  });
}

/** In the order of their keys. */
export function listClassItems(prefix: string): Promise<{ key: string; value: unknown }[]> {
  return withDatabase(async (database) => {
    const { store } = database.transaction('classroom');
    const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
    return keys.map((key, at) => ({ key, value: values[at] }));
  });
}
