import { Fragment, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Action } from './actions';
import { Button, type ButtonProps } from './Button';
import { Icon } from './Icon';
import { Keys } from './Keys';
import { roveFocus } from './roving-focus';

/** Any action will do. Items are set apart, under a heading, where the group changes. */
export type MenuItem = Pick<Action, 'label' | 'run' | 'keys' | 'enabled' | 'checked'> & {
  readonly group?: string;
};

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface PopupMenuProps {
  readonly items: readonly MenuItem[];
  /** In the window's coordinates. The menu moves as far as it must to stay in view. */
  readonly at: Point;
  readonly label?: string;
  readonly onClose: () => void;
}

const EDGE = 8;

/** A menu at a point, open while mounted. */
export function PopupMenu({ items, at, label, onClose }: PopupMenuProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const menu = element.current!;
    const opener = document.activeElement as HTMLElement | null;
    menu.showPopover();
    menu.style.left = `${Math.max(EDGE, Math.min(at.x, innerWidth - menu.offsetWidth - EDGE))}px`;
    menu.style.top = `${Math.max(EDGE, Math.min(at.y, innerHeight - menu.offsetHeight - EDGE))}px`;
    (menu.querySelector<HTMLElement>('button:enabled') ?? menu).focus();
    return () => opener?.focus({ preventScroll: true });
  }, [at]);
  const headed = new Set(items.map((item) => item.group)).size > 1;
  return (
    <>
      <div className="menu-backdrop" onPointerDown={onClose} />
      <div
        ref={element}
        className="menu"
        role="menu"
        aria-label={label}
        popover="manual"
        tabIndex={-1}
        onKeyDown={(event) => {
          roveFocus(event, 'ArrowUp', 'ArrowDown');
          if (event.key !== 'Escape' && event.key !== 'Tab') return;
          event.preventDefault();
          onClose();
        }}
      >
        {items.map((item, place) => (
          <Fragment key={place}>
            {headed && item.group !== items[place - 1]?.group && (
              <div className="menu-heading" role="presentation">
                {item.group}
              </div>
            )}
            <button
              type="button"
              role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              aria-checked={item.checked}
              disabled={item.enabled === false}
              onClick={() => {
                onClose();
                item.run();
              }}
            >
              <span className="menu-mark">{item.checked && <Icon name="check" />}</span>
              <span className="grow">{item.label}</span>
              {item.keys?.[0] && (
                <span aria-hidden>
                  <Keys shortcut={item.keys[0]} />
                </span>
              )}
            </button>
          </Fragment>
        ))}
      </div>
    </>
  );
}

/** A button that opens a menu. */
export function Menu({
  items,
  children,
  ...button
}: ButtonProps & { items: readonly MenuItem[] }): ReactNode {
  const [at, setAt] = useState<Point | null>(null);
  return (
    <>
      <Button
        variant="quiet"
        {...button}
        aria-haspopup="menu"
        aria-expanded={at !== null}
        onClick={(event) => {
          const { left, bottom } = event.currentTarget.getBoundingClientRect();
          setAt({ x: left, y: bottom + 4 });
        }}
      >
        {children}
        {children && <Icon name="down" />}
      </Button>
      {at && <PopupMenu items={items} at={at} label={button.label} onClose={() => setAt(null)} />}
    </>
  );
}
