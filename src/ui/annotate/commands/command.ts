import type { Localised } from '../../shared/messages';
import type { Scene } from '../scene';

/** A row of the screen's action table. */
export interface Command {
  readonly label: Localised;
  readonly keys?: readonly string[];
  /** Always, unless given. */
  readonly when?: (scene: Scene) => boolean;
  readonly checked?: (scene: Scene) => boolean;
  /** Gets its own label, to title a dialog with. Whatever it throws is shown as a refusal. */
  readonly run: (scene: Scene, title: string, shortcut?: string) => unknown;
}

export interface CommandGroup {
  readonly title: Localised;
  /** The menu that lists the group, if one does. */
  readonly menu?: 'edit' | 'review' | 'view';
  /** Its dialogs name the selected word, which they may cover. */
  readonly aboutWord?: boolean;
  readonly commands: Readonly<Record<string, Command>>;
}

export const onWord = ({ kind }: Scene): boolean => kind === 'word';
export const onWordOrEmpty = ({ kind }: Scene): boolean => kind === 'word' || kind === 'empty';
export const onWordOrNode = ({ kind }: Scene): boolean => kind === 'word' || kind === 'node';
export const onNode = ({ kind }: Scene): boolean => kind === 'node';
export const hasWords = ({ kind }: Scene): boolean => kind !== 'none';
