import { useMemo, type ReactNode } from 'react';
import { useProject } from '../project/store';
import { runAction } from '../shared/actions';
import { Button, type ButtonProps } from '../shared/Button';
import { Menu } from '../shared/Menu';
import { formatNumber, useMessages } from '../shared/messages';
import { Tabs } from '../shared/Tabs';
import type { SceneAction } from './commands/table';
import { useDesk, VIEWS } from './desk';
import { messages } from './messages';
import type { Scene } from './scene';

interface ActionButtonProps extends ButtonProps {
  readonly actions: readonly SceneAction[];
  readonly action: string;
}

/** A button for a row of the action table. Without children it shows only its icon. */
export function ActionButton({ actions, action, children, ...button }: ActionButtonProps): ReactNode {
  const { label, enabled } = actions.find(({ id }) => id === action)!;
  return (
    <Button
      variant="quiet"
      label={children ? undefined : label}
      title={label}
      disabled={enabled === false}
      onClick={() => runAction(action)}
      {...button}
    >
      {children}
    </Button>
  );
}

interface ToolbarProps {
  readonly scene: Scene;
  readonly actions: readonly SceneAction[];
  readonly view: (typeof VIEWS)[number];
}

export function Toolbar({ scene: { id }, actions, view }: ToolbarProps): ReactNode {
  const t = useMessages(messages);
  const order = useProject((state) => state.order);
  const listOpen = useDesk((desk) => desk.listOpen);
  const number = useMemo(() => order.indexOf(id) + 1, [order, id]);
  const itemsOf = (menu: SceneAction['menu']): SceneAction[] =>
    actions.filter((action) => action.menu === menu && (menu !== 'edit' || action.enabled !== false));
  return (
    <div className="toolbar">
      <div className="toolbar-group">
        <ActionButton actions={actions} action="showList" icon="list" aria-expanded={listOpen} />
        <ActionButton actions={actions} action="previousSentence" icon="left" />
        <ActionButton actions={actions} action="goToSentence" className="position">
          {t.position(formatNumber(number), formatNumber(order.length))}
        </ActionButton>
        <ActionButton actions={actions} action="nextSentence" icon="right" />
      </div>
      <div className="toolbar-group">
        <ActionButton actions={actions} action="undo" icon="undo" />
        <ActionButton actions={actions} action="redo" icon="redo" />
        {(['edit', 'review', 'view'] as const).map((menu) => (
          <Menu key={menu} items={itemsOf(menu)}>
            {t.menus[menu]}
          </Menu>
        ))}
      </div>
      <div className="toolbar-group toolbar-end">
        <Tabs
          label={t.view}
          value={view}
          tabs={VIEWS.map((name) => ({ id: name, label: t.views[name] }))}
          onChange={(name) => useDesk.setState({ view: name })}
        />
        <ActionButton
          actions={actions}
          action="acceptSentence"
          variant="primary"
          icon="check"
          label={t.accept}
        >
          <span className="accept-label">{t.accept}</span>
          <span className="accept-label short">{t.acceptShort}</span>
        </ActionButton>
      </div>
    </div>
  );
}
