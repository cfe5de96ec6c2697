import type { ReactNode } from 'react';

const ICONS = {
  plinth: 'M15.5 6.5a3.5 3.5 0 1 1-7 0a3.5 3.5 0 0 1 7 0M6 13.5h12M8.5 13.5v7m7-7v7M5 20.5h14',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0a6.5 6.5 0 0 1 13 0M15.5 15.5L20 20',
  town: 'M12 21c-4.5-4.5-7-8-7-11a7 7 0 0 1 14 0c0 3-2.5 6.5-7 11M14 10a2 2 0 1 1-4 0a2 2 0 0 1 4 0',
  person: 'M16 8a4 4 0 1 1-8 0a4 4 0 0 1 8 0M4.5 20.5c1-7 14-7 15 0',
  landmark: 'M4 9l8-5l8 5zM7 12v5m5-5v5m5-5v5M4 20h16',
  exhibit: 'M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z',
  walk: 'M8 18a2 2 0 1 1-4 0a2 2 0 0 1 4 0M20 6a2 2 0 1 1-4 0a2 2 0 0 1 4 0M8 18h7.5a3 3 0 0 0 0-6h-7a3 3 0 0 1 0-6H16',
  directions: 'M20 4l-7 16l-2-7l-7-2z',
  share: 'M12 15V4M8 7.5l4-4l4 4M5 12v8h14v-8',
  download: 'M12 4v11m-4-3.5l4 4l4-4M5 20h14',
  previous: 'M14.5 6l-6 6l6 6',
  next: 'M9.5 6l6 6l-6 6',
  close: 'M7 7l10 10M17 7L7 17',
};

export type IconName = keyof typeof ICONS;

export function Icon(props: { name: IconName } | { path: string }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={'name' in props ? ICONS[props.name] : props.path} />
    </svg>
  );
}
