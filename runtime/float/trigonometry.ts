// The functions in degrees are exact wherever the true result is a whole number or a half.
import { outsideDomain } from './errors.js';

const RADIANS_PER_DEGREE = 0.017453292519943295;

/** NaN passes. */
export function checkDomain(name: string, value: number, min: number, max: number): number {
  if (value < min || value > max) throw outsideDomain(name, value);
  return value;
}

export function checkAngle(name: string, angle: number): number {
  if (Math.abs(angle) === Infinity) throw outsideDomain(name, angle);
  return angle;
}

/** For 0 to 90 degrees. */
function acuteSine(angle: number): number {
  if (angle === 30) return 0.5;
  return angle <= 45 ? Math.sin(angle * RADIANS_PER_DEGREE) : Math.cos((90 - angle) * RADIANS_PER_DEGREE);
}

function acuteCosine(angle: number): number {
  return angle < 45 ? Math.cos(angle * RADIANS_PER_DEGREE) : acuteSine(90 - angle);
}

export function sinDegrees(angle: number): number {
  const turned = angle % 360;
  const size = Math.abs(turned);
  const half = size > 180 ? 360 - size : size;
  const sine = turned === 0 ? turned : acuteSine(half > 90 ? 180 - half : half);
  return turned < 0 === size > 180 ? sine : -sine;
}

export function cosDegrees(angle: number): number {
  const size = Math.abs(angle % 360);
  const half = size > 180 ? 360 - size : size;
  return half > 90 ? -acuteCosine(180 - half) : acuteCosine(half);
}

export function tanDegrees(angle: number): number {
  return sinDegrees(angle) / cosDegrees(angle) + 0;
}

export function cotDegrees(angle: number): number {
  return cosDegrees(angle) / sinDegrees(angle + 0) + 0;
}

export function asinDegrees(value: number): number {
  return Math.abs(value) === 0.5 ? value * 60 : Math.asin(value) / RADIANS_PER_DEGREE;
}

export function acosDegrees(value: number): number {
  return Math.abs(value) === 0.5 ? 90 - value * 60 : Math.acos(value) / RADIANS_PER_DEGREE;
}
