import type { ComponentType } from 'react';
import type { Localised } from './messages';

/** A folder of src/ui becomes a screen by exporting one of these as `screen` from its `register.ts`. */
export interface Screen {
  /** The first part of its address. The first screen has the empty name, and no tab. */
  readonly name: string;
  readonly title: Localised;
  /** Its place among the tabs. */
  readonly order: number;
  /** Whether the place is shown without header, banners and commands, as a pupil's worksheet is. */
  readonly isBare?: (path: readonly string[]) => boolean;
  /** Called when the screen is first opened, so that its code loads only then. */
  readonly load: () => Promise<ComponentType>;
  /** Starts slow work ahead, when the pointer or the focus comes to its tab. A failure shows when the screen opens. */
  readonly prepare?: () => Promise<void>;
}
