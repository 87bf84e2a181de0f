import { useCallback, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { tasksOf, type Master } from '../../../teaching/worksheet';
import { notifyFailure } from '../../project/messages';
import { Button } from '../../shared/Button';
import { Menu } from '../../shared/Menu';
import { useLanguage, useMessages } from '../../shared/messages';
import { navigate } from '../../shared/route';
import { Tabs } from '../../shared/Tabs';
import { Pending, useLoaded } from '../loading';
import { messages } from '../messages';
import { Printout } from '../Printout';
import { masters } from '../shelf';
import { saveDocument } from '../transfer';
import { prepareMessages } from './messages';
import { Results } from './Results';
import { Settings } from './Settings';
import { ShareDialog } from './ShareDialog';
import { Solution } from './Solution';
import './prepare.css';

function OpenedMaster({ kept, showsResults }: { kept: Master; showsResults: boolean }): ReactNode {
  const common = useMessages(messages);
  const t = useMessages(prepareMessages);
  const [master, setMaster] = useState(kept);
  const latest = useRef(kept);
  const [isSharing, setSharing] = useState(false);
  const [printsSolution, setPrintsSolution] = useState(false);
  const naming = { terms: master.terms, language: useLanguage() };
  const hasTasks = tasksOf(master).length > 0;

  function change(update: (master: Master) => Master): void {
    latest.current = update(latest.current);
    setMaster(latest.current);
    masters.write(master.id, latest.current).catch(notifyFailure);
  }
  function printOut(solved: boolean): void {
    flushSync(() => setPrintsSolution(solved));
    // So that the browser's own print command never gives the solution away.
    addEventListener('afterprint', () => setPrintsSolution(false), { once: true });
    print();
  }
  const parts = [
    { id: 'prepare', label: t.prepare },
    { id: 'results', label: t.results },
  ];
  return (
    <>
      <div className={`class-page grow ${showsResults ? '' : 'screen-only'}`}>
        <div className="row">
          <h1 className="grow page-title">{master.title || common.untitled}</h1>
          <div className="row screen-only">
            <Tabs
              label={t.parts}
              tabs={parts}
              value={showsResults ? 'results' : 'prepare'}
              onChange={(part) => navigate(`class/worksheets/${master.id}/${part}`)}
            />
            <Button variant="primary" disabled={!hasTasks} onClick={() => setSharing(true)}>
              {t.share}
            </Button>
            <Menu
              icon="more"
              label={t.more}
              items={[
                ...(showsResults
                  ? [{ label: common.print, run: () => setTimeout(print) }]
                  : [
                      { label: t.printSheet, enabled: hasTasks, run: () => printOut(false) },
                      { label: t.printSolution, enabled: hasTasks, run: () => printOut(true) },
                    ]),
                {
                  label: t.saveMaster,
                  run: () =>
                    saveDocument({ format: 'feldwerk-master', content: master }, master.title, t.masterName),
                },
              ]}
            />
          </div>
        </div>
        {showsResults ? (
          <Results {...{ master, naming }} />
        ) : (
          <>
            <Settings master={master} onChange={(settings) => change((old) => ({ ...old, ...settings }))} />
            <Solution {...{ master, naming }} onChange={change} />
          </>
        )}
      </div>
      {!showsResults && <Printout worksheet={master} naming={naming} solved={printsSolution} />}
      {isSharing && <ShareDialog master={master} onClose={() => setSharing(false)} />}
    </>
  );
}

/** A teacher's worksheet: its tasks and solution, or its hand-ins. */
export function MasterPage({ id, showsResults }: { id: string; showsResults: boolean }): ReactNode {
  const loaded = useLoaded(useCallback(() => masters.read(id), [id]));
  return loaded.value ? (
    <OpenedMaster kept={loaded.value} showsResults={showsResults} />
  ) : (
    <Pending {...loaded} />
  );
}
