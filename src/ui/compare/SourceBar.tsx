import type { ReactNode } from 'react';
import { TAGGER_NAMES } from '../../engine/tag/names';
import type { Scheme } from '../../treebank/sentence';
import { useProject } from '../project/store';
import { Button } from '../shared/Button';
import { chooseFiles } from '../shared/download';
import { Menu } from '../shared/Menu';
import { useMessages } from '../shared/messages';
import { messages } from './messages';
import { addSources, projectSource, setSources, useCompare, type NewSource } from './session';

export function addFiles(files: readonly File[]): void {
  if (files.length > 0) addSources(files.map((file) => ({ kind: 'file', name: file.name, file })));
}

export function chooseSides(): void {
  void chooseFiles({ multiple: true }).then(addFiles);
}

export function taggerSource(tagger: string, scheme: Scheme): NewSource {
  return {
    kind: 'engine',
    name: `Feldwerk ${tagger}${scheme === 'ud' ? '' : ` (${scheme})`}`,
    tagger,
    scheme,
  };
}

/** The sides of the comparison, and the ways to add one. */
export function SourceBar(): ReactNode {
  const t = useMessages(messages);
  const sources = useCompare((state) => state.sources);
  const hasProject = useProject((state) => state.project !== null);
  const taggers = (['ud', 'grip'] as const).flatMap((scheme) =>
    TAGGER_NAMES.map((tagger) => {
      const source = taggerSource(tagger, scheme);
      return {
        label: tagger,
        group: t.schemes[scheme],
        enabled: !sources.some(({ name }) => name === source.name),
        run: () => addSources([source]),
      };
    }),
  );
  return (
    <div className="row compare-sources">
      <ol className="row" aria-label={t.sides}>
        {sources.map((source, side) => {
          const others = sources.toSpliced(side, 1);
          const items = [
            { label: t.makeGold, enabled: side > 0, run: () => setSources([source, ...others]) },
            { label: t.remove, run: () => setSources(others) },
          ];
          return (
            <li key={source.id}>
              {side === 0 && <span className="badge">{t.gold}</span>}
              <span className="compare-name">{source.name}</span>
              {source.kind === 'project' && <span className="muted">{t.settled}</span>}
              <Menu icon="more" label={t.sideMenu(source.name)} items={items} />
            </li>
          );
        })}
      </ol>
      <Button variant={sources.length < 2 ? 'primary' : 'quiet'} icon="plus" onClick={chooseSides}>
        {t.addFiles}
      </Button>
      {hasProject && !sources.some(({ kind }) => kind === 'project') && (
        <Button variant="quiet" icon="plus" onClick={() => addSources([projectSource()])}>
          {t.addProject}
        </Button>
      )}
      <Menu
        icon="plus"
        items={taggers}
        disabled={!hasProject && !sources.some(({ kind }) => kind === 'file')}
      >
        {t.addTagger}
      </Menu>
      {sources.some(({ kind }) => kind === 'file') && <small className="muted">{t.notKept}</small>}
    </div>
  );
}
