import { type PointerEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { clamp } from '../camera.js';
import { layout, sheet, SHEET_POSITIONS, type SheetPosition } from '../layout.js';
import { useVisit } from '../route.js';
import { useStore } from '../store.js';

/** A shorter drag is a tap. */
const DRAG_PIXELS = 8;

interface Memory {
  scrollTop: number;
  position: SheetPosition;
  /** The link by which the view was left. */
  href?: string | null;
}

const memories = new Map<string, Memory>();

/** The side panel, which on a phone is a sheet over the map. Back finds it as it was left. */
export function Panel({ children }: { children: ReactNode }): ReactNode {
  const { id } = useVisit();
  const scroller = useRef<HTMLDivElement>(null);
  const position = useStore(sheet);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const memory = memories.get(id) ?? { scrollTop: 0, position: 'half' };
    memories.set(id, memory);
    sheet.set(memory.position);
    element.scrollTop = memory.scrollTop;
    if (memory.href)
      element
        .querySelector<HTMLElement>(`a[href="${CSS.escape(memory.href)}"]`)
        ?.focus({ preventScroll: true });
    return sheet.subscribe(() => {
      memory.position = sheet.get();
    });
  }, [id]);

  const remember = (change: Partial<Memory>): void => {
    Object.assign(memories.get(id) ?? {}, change);
  };
  return (
    <main data-position={position}>
      <Handle />
      <div
        className="scroller"
        ref={scroller}
        onScroll={({ currentTarget: { scrollTop } }) => {
          remember({ scrollTop });
        }}
        onClickCapture={({ target, currentTarget: { scrollTop } }) => {
          remember({
            scrollTop,
            href: target instanceof Element ? target.closest('a')?.getAttribute('href') : null,
          });
        }}
      >
        {children}
      </div>
    </main>
  );
}

/** Drags the sheet. A tap or Enter opens or lowers it, and the arrow keys move it by one position. */
function Handle(): ReactNode {
  const position = useStore(sheet);
  const { sheetHeights: heights } = useStore(layout);
  const [drag, setDrag] = useState<{ from: number; by: number }>();
  const wasDragged = useRef(false);
  const height = clamp(heights[position] + (drag?.by ?? 0), heights.low, heights.full);

  // The map's buttons and credits ride on the sheet, so its height is the whole page's to read.
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--sheet', `${height}px`);
  }, [height]);

  const step = (by: number): void => {
    sheet.set(SHEET_POSITIONS[SHEET_POSITIONS.indexOf(position) + by] ?? position);
  };
  const release = ({ clientY }: PointerEvent): void => {
    const by = drag ? drag.from - clientY : 0;
    setDrag(undefined);
    wasDragged.current = Math.abs(by) > DRAG_PIXELS;
    if (!wasDragged.current) return;
    const gap = (one: SheetPosition): number => Math.abs(heights[one] - heights[position] - by);
    const [nearest = position] = SHEET_POSITIONS.toSorted((one, other) => gap(one) - gap(other));
    if (nearest === position) step(Math.sign(by));
    else sheet.set(nearest);
  };

  return (
    <button
      className={drag ? 'handle dragging' : 'handle'}
      aria-label={position === 'full' ? 'Show the map' : 'Raise the panel'}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        setDrag({ from: clientY, by: 0 });
      }}
      onPointerMove={({ clientY }) => {
        if (drag) setDrag({ ...drag, by: drag.from - clientY });
      }}
      onPointerUp={release}
      onPointerCancel={() => {
        setDrag(undefined);
      }}
      onClick={({ detail: clicks }) => {
        if (clicks === 0 || !wasDragged.current) step(position === 'full' ? -2 : 1);
      }}
      onKeyDown={({ key }) => {
        if (key === 'ArrowUp' || key === 'ArrowDown') step(key === 'ArrowUp' ? 1 : -1);
      }}
    />
  );
}
