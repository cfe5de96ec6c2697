// The pictures that the map's layers use.
import type { MapLibreMap } from 'maplibre-gl';
import { type Look, LOOKS } from '../kinds.js';

const PIXEL_RATIO = 2;

export const GRID_IMAGE = 'plinth-grid';
export const imageOfLook = (name: string): string => `plinth-${name}`;

export function addImages(map: MapLibreMap): void {
  const add = (id: string, side: number, draw: (context: CanvasRenderingContext2D) => void): void => {
    const size = side * PIXEL_RATIO;
    const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    context.scale(PIXEL_RATIO, PIXEL_RATIO);
    draw(context);
    map.addImage(id, context.getImageData(0, 0, size, size), { pixelRatio: PIXEL_RATIO });
  };
  add(GRID_IMAGE, 32, drawGrid);
  for (const [name, look] of Object.entries(LOOKS))
    add(imageOfLook(name), 24, (context) => {
      drawBadge(context, look);
    });
}

function drawGrid(context: CanvasRenderingContext2D): void {
  context.fillStyle = '#8a8a8055';
  context.arc(16, 16, 1, 0, 2 * Math.PI);
  context.fill();
}

function drawBadge(context: CanvasRenderingContext2D, { colour, icon }: Look): void {
  Object.assign(context, { fillStyle: colour, strokeStyle: 'white', lineCap: 'round', lineJoin: 'round' });
  context.lineWidth = 1.5;
  context.arc(12, 12, 11, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
  context.transform(0.625, 0, 0, 0.625, 4.5, 4.5);
  context.lineWidth = 2;
  context.stroke(new Path2D(icon));
}
