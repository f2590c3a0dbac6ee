// From data values to positions along an axis, and the ticks that label it.

import { range, ticks, tickStep } from 'd3-array';
import type { Interval } from '../common/grid.ts';
import { superscript } from './superscript.ts';

export type ScaleKind = 'linear' | 'log';

export interface Scale {
  readonly kind: ScaleKind;
  readonly range: Interval;
}

/** A minor tick has no label. */
export interface Tick {
  readonly value: number;
  readonly label?: string;
}

/** Values closer than this share of their size count as one value: they differ by rounding alone. */
const FLAT = 1e-12;
/** Smaller values, such as the far tail of a tracer, count as zero: ticks among them would underflow. */
const SMALLEST = 1e-290;

export function canShow(kind: ScaleKind, value: number): boolean {
  return Number.isFinite(value) && (kind === 'linear' || value >= SMALLEST);
}

/** The ratio itself may overflow. */
function decadesBetween(low: number, high: number): number {
  return Math.log10(high) - Math.log10(low);
}

/** Zero at the start of the range and one at its end. */
export function shareOf({ kind, range: [low, high] }: Scale, value: number): number {
  return kind === 'log'
    ? decadesBetween(low, value) / decadesBetween(low, high)
    : (value - low) / (high - low);
}

/** The scale that spans every value it can show, and `margin` of that span beyond each end. */
export function scaleSpanning(kind: ScaleKind, lists: readonly ArrayLike<number>[], margin = 0): Scale {
  let low = Infinity;
  let high = -Infinity;
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      if (!canShow(kind, values[index])) continue;
      low = Math.min(low, values[index]);
      high = Math.max(high, values[index]);
    }
  }
  if (low > high) return { kind, range: kind === 'log' ? [1, 10] : [0, 1] };
  // An exact constant, and what float32 makes of it.
  const isOneValue = low * high > 0 && (Math.fround(low) === high || Math.fround(high) === low);
  if (isOneValue || high - low <= Math.max(FLAT * Math.abs(high), SMALLEST)) {
    const half = kind === 'log' || Math.abs(high) > SMALLEST ? 0.1 * Math.abs(high) : 1;
    return { kind, range: [low - half, high + half] };
  }
  if (kind === 'linear') return { kind, range: [low - margin * (high - low), high + margin * (high - low)] };
  const factor = 10 ** (margin * decadesBetween(low, high));
  return { kind, range: [Math.max(low / factor, SMALLEST), Math.min(high * factor, Number.MAX_VALUE)] };
}

/** For diverging colours, whose white must stand for zero. */
export function centredOnZero({ kind, range }: Scale): Scale {
  const largest = Math.max(...range.map(Math.abs));
  return { kind, range: kind === 'log' ? range : [-largest, largest] };
}

function powerLabel(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits).split('e');
  return `${mantissa.replace('-', '−')}×10${superscript(Number(exponent))}`;
}

function needsPower(magnitude: number): boolean {
  return magnitude !== 0 && (magnitude < 1e-3 || magnitude >= 1e5);
}

/** Six significant digits at most, with a true minus sign and powers of ten as in print. */
export function numberLabel(value: number): string {
  const rounded = Number(value.toPrecision(6));
  if (!needsPower(Math.abs(rounded))) return `${rounded}`.replace('-', '−');
  return powerLabel(rounded, rounded.toExponential().replace(/e.*|\D/g, '').length - 1);
}

function decadeOf(value: number): number {
  return Number(value.toExponential(12).split('e')[1]);
}

function linearTicks([low, high]: Interval, count: number): Tick[] {
  const values = ticks(low, high, count);
  const lastDigit = decadeOf(tickStep(low, high, count));
  const inPowers = needsPower(Math.max(...values.map(Math.abs)));
  const labelOf = (value: number): string => {
    if (!inPowers) return value.toFixed(Math.max(0, -lastDigit)).replace('-', '−');
    return value === 0 ? '0' : powerLabel(value, Math.max(0, decadeOf(value) - lastDigit));
  };
  return values.map((value) => ({ value, label: labelOf(value) }));
}

function logTicks([low, high]: Interval, count: number): Tick[] {
  const decades = decadesBetween(low, high);
  if (decades < 0.8) return linearTicks([low, high], count);
  const stride = Math.ceil(decades / (1.5 * count));
  const labelled = decades < 2.2 && 3 * decades < 1.5 * count ? [1, 2, 5] : [1];
  const inPowers = labelled.length === 1 || needsPower(low) || needsPower(high);
  return range(decadeOf(low), decadeOf(high) + 1)
    .flatMap((decade) =>
      range(1, stride === 1 ? 10 : 2).map((digit): Tick => {
        const value = Number(`${digit}e${decade}`);
        if (!labelled.includes(digit) || decade % stride !== 0) return { value };
        return { value, label: inPowers ? powerLabel(value, 0).replace('1×', '') : numberLabel(value) };
      }),
    )
    .filter(({ value }) => value >= low * (1 - FLAT) && value <= high * (1 + FLAT));
}

/** Round values within the range, about `count` of them with labels. */
export function ticksOf({ kind, range }: Scale, count: number): Tick[] {
  return (kind === 'log' ? logTicks : linearTicks)(range, count);
}
