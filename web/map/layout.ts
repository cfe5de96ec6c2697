// How much of the window the map has. The numbers match styles/page.css and styles/phone.css.
import { createStore, mediaStore } from './store.js';

const PANEL_WIDTH = 420;
const PHONE_WIDTH = 760;
const SEARCH_BAR_HEIGHT = 64;
const LOW_SHEET_HEIGHT = 112;

export const SHEET_POSITIONS = ['low', 'half', 'full'] as const;
export type SheetPosition = (typeof SHEET_POSITIONS)[number];

export interface Layout {
  isPhone: boolean;
  /** Of the part of the map that nothing covers. On a phone, that is between the search bar and the half-open sheet. */
  width: number;
  height: number;
  padding: { top: number; bottom: number; left: number; right: number };
  /** How much more of the map shows when the sheet is lowered. */
  underSheet: number;
  sheetHeights: Record<SheetPosition, number>;
}

function measure(): Layout {
  const isPhone = innerWidth <= PHONE_WIDTH;
  const half = Math.round(innerHeight * 0.46);
  const [top, bottom] = isPhone ? [SEARCH_BAR_HEIGHT, half] : [0, 0];
  return {
    isPhone,
    width: isPhone ? innerWidth : innerWidth - PANEL_WIDTH,
    height: Math.max(innerHeight - top - bottom, 1),
    padding: { top, bottom, left: 0, right: 0 },
    underSheet: Math.max(bottom - LOW_SHEET_HEIGHT, 0),
    sheetHeights: { low: LOW_SHEET_HEIGHT, half, full: innerHeight - SEARCH_BAR_HEIGHT },
  };
}

export const layout = createStore(measure());
addEventListener('resize', () => {
  layout.set(measure());
});

export const sheet = createStore<SheetPosition>('half');
export const prefersDark = mediaStore('(prefers-color-scheme: dark)');
