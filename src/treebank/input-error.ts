export interface Place {
  readonly file?: string;
  /** Counted from 1, as is the column. */
  readonly line?: number;
  readonly column?: number;
}

/** Something is wrong with what the user gave us. The message names the place, then the reason. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = [place.file, place.line && `line ${place.line}`, place.column && `column ${place.column}`]
      .filter(Boolean)
      .join(', ');
    super(where ? `${where}: ${reason}` : reason);
  }
}
