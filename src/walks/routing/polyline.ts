import type { Point } from '../../model/values.js';

/** Each number is written five bits to a character, lowest first. All its characters but the last are from "_" up. */
const NUMBER = /[_-~]{0,6}[?-^]/gy;
const PRECISION = 1e6;

/** Reads Google's encoded polyline, with Valhalla's six decimals. Undefined if the text is not one. */
export function decodePolyline(text: string): Point[] | undefined {
  const numbers = text.match(NUMBER) ?? [];
  if (numbers.length % 2 === 1 || numbers.join('').length < text.length) return undefined;
  const points: Point[] = [];
  let [latitude, longitude] = [0, 0];
  for (let index = 0; index < numbers.length; index += 2) {
    latitude += valueOf(numbers[index] ?? '');
    longitude += valueOf(numbers[index + 1] ?? '');
    points.push({ latitude: latitude / PRECISION, longitude: longitude / PRECISION });
  }
  return points;
}

function valueOf(characters: string): number {
  const zigzag = Buffer.from(characters).reduceRight((value, code) => value * 32 + ((code - 63) % 32), 0);
  return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
}
