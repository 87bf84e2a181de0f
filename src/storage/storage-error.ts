const REASONS = {
  full: 'The disk is full.',
  unavailable: 'The browser gives this page no storage.',
  newer: 'A newer version of Feldwerk wrote this.',
  elsewhere: 'The project is open in another tab.',
  missing: 'The project no longer exists.',
  damaged: 'The stored data is damaged.',
} as const;

export type StorageFailure = keyof typeof REASONS;

export class StorageError extends Error {
  override readonly name: string = 'StorageError';

  constructor(
    readonly code: StorageFailure,
    cause?: unknown,
  ) {
    super(REASONS[code], { cause });
  }
}

/** Names what IndexedDB threw. */
export function toStorageError(error: unknown): StorageError {
  if (error instanceof StorageError) return error;
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return new StorageError('full', error);
  return new StorageError(name === 'VersionError' ? 'newer' : 'unavailable', error);
}
