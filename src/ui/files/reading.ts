import { create } from 'zustand';

export interface Reading {
  readonly name: string;
  readonly share: number;
  readonly cancel: () => void;
}

/** The files that are being read, one job at a time. */
export const useReading = create<{ readonly reading: Reading | null }>(() => ({ reading: null }));
