// A pop-up menu, for the mouse, touch and the keyboard.
import type { ProgramWindow } from './window.js';

/** A line of a menu: a value to choose, or the items of a further menu. */
export interface PopUpItem<Value> {
  readonly label: string;
  readonly value?: Value;
  readonly items?: () => PopUpItem<Value>[];
}

const LIST_STYLE =
  'position: fixed; box-sizing: border-box; max-height: 100vh; overflow: auto; padding: 3px 0; white-space: pre; ' +
  'font: menu; color: CanvasText; background: Canvas; border: 1px solid GrayText; cursor: default; user-select: none';

/** A release this near the press, in CSS pixels, leaves the menu open for a second click. */
const CLICK_REACH = 4;

/** Opens a menu at a pixel of a window. `close` is told once what was chosen, or that nothing was. */
export function popUp<Value>(
  { frame: { canvas }, closed }: ProgramWindow,
  x: number,
  y: number,
  items: readonly PopUpItem<Value>[],
  close: (chosen?: Value) => void,
): void {
  const box = canvas.getBoundingClientRect();
  const [left, top] = [box.left + (x * box.width) / canvas.width, box.top + (y * box.height) / canvas.height];
  const cover = document.createElement('div');
  const lists: HTMLElement[] = [];
  const itemOf = new Map<Element | null, PopUpItem<Value>>();
  const life = new AbortController();
  const options = { signal: life.signal, capture: true };
  let isFirstRelease = true;

  function finish(chosen?: Value): void {
    life.abort();
    cover.remove();
    canvas.focus({ preventScroll: true });
    close(chosen);
  }

  /** Puts a list to the right of `after`, or else to the left of `before`. */
  function openList(listed: readonly PopUpItem<Value>[], after: number, before: number, at: number): void {
    const list = Object.assign(document.createElement('div'), { role: 'menu', tabIndex: -1 });
    list.style.cssText = LIST_STYLE;
    for (const item of listed) {
      const line = Object.assign(document.createElement('div'), { role: 'menuitem', tabIndex: -1 });
      line.textContent = item.items ? `${item.label} ▸` : item.label;
      line.ariaHasPopup = item.items ? 'menu' : null;
      line.style.cssText = 'padding: 3px 12px; outline: none';
      itemOf.set(list.appendChild(line), item);
    }
    lists.push(cover.appendChild(list));
    const { offsetWidth: width, offsetHeight: height } = list;
    list.style.left = `${Math.max(after + width > innerWidth ? before - width : after, 0)}px`;
    list.style.top = `${Math.max(Math.min(at, innerHeight - height), 0)}px`;
  }

  /** Marks a line, and opens its further menu. */
  function highlight(line?: Element | null): void {
    const list = line?.parentElement;
    if (!(line instanceof HTMLElement) || !list || !itemOf.has(line) || line === document.activeElement) return;
    for (const deeper of lists.splice(lists.indexOf(list) + 1)) deeper.remove();
    for (const each of list.children as Iterable<HTMLElement>) {
      const [background, color] = each === line ? ['Highlight', 'HighlightText'] : ['', ''];
      Object.assign(each.style, { background, color });
    }
    line.focus();
    const [further, place] = [itemOf.get(line)?.items?.(), line.getBoundingClientRect()];
    if (further) openList(further, place.right, place.left, place.top);
  }

  function choose(line: Element | null): void {
    const item = itemOf.get(line);
    if (!item?.items) finish(item?.value);
  }

  function release({ clientX, clientY }: PointerEvent): void {
    const isClick = isFirstRelease && Math.hypot(clientX - left, clientY - top) < CLICK_REACH;
    isFirstRelease = false;
    if (!isClick) choose(document.elementFromPoint(clientX, clientY));
  }

  function type(event: KeyboardEvent): void {
    const line = itemOf.has(document.activeElement) ? document.activeElement : null;
    const list = line?.parentElement ?? lists[0];
    const depth = lists.indexOf(list);
    const enter = () => highlight(lists[depth + 1]?.firstElementChild);
    const actions: Record<string, (() => void) | undefined> = {
      Escape: finish,
      ArrowDown: () => highlight(line?.nextElementSibling ?? list.firstElementChild),
      ArrowUp: () => highlight(line?.previousElementSibling ?? list.lastElementChild),
      ArrowRight: enter,
      ArrowLeft: () => highlight(lists[depth - 1]?.querySelector('[style*="background"]')),
      Enter: () => (itemOf.get(line)?.items ? enter() : choose(line)),
    };
    event.preventDefault();
    event.stopPropagation();
    actions[event.key]?.();
  }

  const follow = ({ clientX, clientY }: PointerEvent) => highlight(document.elementFromPoint(clientX, clientY));
  addEventListener('pointermove', follow, options);
  addEventListener('pointerdown', follow, options);
  addEventListener('pointerdown', () => (isFirstRelease = false), options);
  addEventListener('pointerup', release, options);
  addEventListener('keydown', type, options);
  addEventListener('contextmenu', (event) => event.preventDefault(), options);
  closed.addEventListener('abort', () => finish(), { signal: life.signal });
  cover.style.cssText = 'position: fixed; inset: 0; z-index: 2147483647';
  document.body.append(cover);
  openList(items, left + 1, left - 1, top + 1);
}
