/** Keeps worksheets and answers in the browser, in the form that their files have. */
import { listClassItems, readClassItem, writeClassItem } from '../../storage/classroom';
import { DocumentError } from '../../teaching/document-error';
import { checkedDocument, storedForm, type ClassDocument } from '../../teaching/documents';
import type { HandIn, Master, Worksheet } from '../../teaching/worksheet';

class Shelf<Content extends ClassDocument['content']> {
  constructor(
    private readonly prefix: string,
    private readonly format: ClassDocument['format'],
  ) {}

  private contentOf(stored: unknown): Content {
    const { format, content } = checkedDocument(stored);
    if (format !== this.format) throw new DocumentError('damaged');
    return content as Content;
  }

  async read(key: string): Promise<Content | null> {
    const stored = await readClassItem(this.prefix + key);
    return stored === undefined ? null : this.contentOf(stored);
  }

  /** Null deletes. */
  write(key: string, content: Content | null): Promise<void> {
    return writeClassItem(
      this.prefix + key,
      content && storedForm({ format: this.format, content } as ClassDocument),
    );
  }

  /** What this release cannot read is passed over, and left as it is. */
  async list(): Promise<Content[]> {
    return (await listClassItems(this.prefix)).flatMap(({ value }) => {
      try {
        return [this.contentOf(value)];
      } catch {
        return [];
      }
    });
  }

  async clear(): Promise<void> {
    for (const { key } of await listClassItems(this.prefix)) await writeClassItem(key, null);
  }
}

export const masters = new Shelf<Master>('master/', 'feldwerk-master');
export const worksheets = new Shelf<Worksheet>('worksheet/', 'feldwerk-worksheet');
/** This device's own answers, by the id of their worksheet. */
export const ownWork = new Shelf<HandIn>('work/', 'feldwerk-hand-in');

export function handInsFor(worksheet: string): Shelf<HandIn> {
  return new Shelf(`hand-in/${worksheet}/`, 'feldwerk-hand-in');
}

/** Ids sort by the time of their making. `randomUUID` is missing on a school's plain HTTP server. */
export function newId(): string {
  return Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);
}
