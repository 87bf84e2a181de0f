import type { ComponentType } from 'react';
import { onDemand } from '../shared/on-demand';
import type { Screen } from '../shared/screen';
import { Loading } from './Loading';

/** What a folder's `register.ts` may export. It loads with the first screen, so it must stay light. */
interface Registration {
  readonly screen?: Screen;
  /** Mounted at the right of the header on every screen. */
  readonly HeaderPart?: ComponentType;
  /** Mounted under the header on every screen. */
  readonly Banner?: ComponentType;
}

const registrations = Object.values(
  import.meta.glob<Registration>('../*/register.{ts,tsx}', { eager: true }),
);

export const SCREENS = registrations
  .flatMap(({ screen }) => screen ?? [])
  .sort((a, b) => a.order - b.order)
  .map((screen) => ({ ...screen, Content: onDemand(screen.load, Loading) }));

export const HEADER_PARTS = registrations.flatMap(({ HeaderPart }) => HeaderPart ?? []);
export const BANNERS = registrations.flatMap(({ Banner }) => Banner ?? []);
