// The pictures that the map's layers use, drawn when they are first asked for, at two pixels to one.
import { type Look, LOOKS } from '../kinds.js';

export const GRID_IMAGE = 'plinth-grid';
export const imageOfLook = (name: string): string => `plinth-${name}`;

export function drawImage(id: string): ImageData | undefined {
  if (id === GRID_IMAGE) return draw(32, drawGrid);
  const look = Object.entries(LOOKS).find(([name]) => imageOfLook(name) === id)?.[1];
  return (
    look &&
    draw(24, (context) => {
      drawBadge(context, look);
    })
  );
}

function draw(side: number, paint: (context: CanvasRenderingContext2D) => void): ImageData | undefined {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * side, height: 2 * side });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  context.scale(2, 2);
  paint(context);
  return context.getImageData(0, 0, canvas.width, canvas.height);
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
