import { decodeSentences } from '../../storage/codec';
import type { SentenceId } from '../../storage/summary';
import type { Sentence } from '../../treebank/sentence';

export interface ProjectText {
  readonly ids: readonly SentenceId[];
  readonly sentences: readonly Sentence[];
}

/** A worker's copy of the open project, which `mirrorProject` keeps up to date. */
export class ProjectCopy {
  /** The sentences that have words, in their order. A new object after each update. */
  protected project: ProjectText = { ids: [], sentences: [] };
  private received = new Map<SentenceId, Sentence>();

  constructor(private readonly prepare: (sentence: Sentence) => Sentence = (sentence) => sentence) {}

  receive(ids: readonly SentenceId[], encoded: string): void {
    for (const [at, sentence] of decodeSentences(encoded).entries())
      this.received.set(ids[at]!, this.prepare(sentence));
  }

  /** A page as it is stored: the imported sentences from the id `first` on, and those that have changed since. */
  receivePage(
    first: SentenceId,
    imported: string | Uint8Array | undefined,
    changed: ReadonlyMap<SentenceId, string>,
  ): void {
    const text = imported instanceof Uint8Array ? new TextDecoder().decode(imported) : imported;
    for (const [at, sentence] of decodeSentences(text ?? '[]').entries())
      this.received.set(first + at, this.prepare(sentence));
    for (const [id, encoded] of changed) this.receive([id], encoded);
  }

  /** Ends an update, and forgets the sentences that the project no longer has. */
  arrange(order: readonly SentenceId[]): void {
    this.received = new Map(order.map((id) => [id, this.received.get(id)!]));
    const ids = order.filter((id) => this.received.get(id)!.words.length > 0);
    this.project = { ids, sentences: ids.map((id) => this.received.get(id)!) };
  }
}
