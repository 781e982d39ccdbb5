/** Floats here only place the lines. Every figure that is printed comes from a bigint. */

import { DAY } from "@frs/sdk";
import type { ReactNode } from "react";
import {
  Area,
  CartesianGrid,
  ComposedChart,
  ReferenceArea,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";

import { amount, date, month, short } from "../format";

export interface Point {
  time: bigint;
  units: bigint;
  /** The attested amount, which is drawn as a second line. */
  attested?: bigint;
}

export type Span = [from: bigint, to: bigint];

interface ChartProps {
  label: string;
  unit: string;
  past: Point[];
  ahead?: Point[];
  /** Whether it is a count that starts from zero and moves in steps. */
  stepped?: boolean;
  marks?: [bigint, string][];
  /** Where the line is not known. */
  unknown: Span[];
}

/** About five round values that span `low` to `high`. */
function ticks(low: bigint, high: bigint): bigint[] {
  const rough = (high - low) / 5n + 1n;
  const power = 10n ** BigInt(rough.toString().length - 1);
  const step =
    [1n, 2n, 5n].map((factor) => factor * power).find((size) => size >= rough) ?? 10n * power;
  const values = [low - (low % step)];
  for (let last = values[0] ?? 0n; last < high || values.length < 2;) values.push((last += step));
  return values;
}

/** The first days of about five months between two times, or else the two times. */
function months(from: bigint, to: bigint): number[] {
  const start = new Date(Number(from) * 1000);
  const stride = Math.max(1, Math.round(Number((to - from) / (30n * DAY)) / 5));
  const firsts = Array.from(
    { length: 8 },
    (_, index) => Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + 1 + index * stride) / 1000,
  );
  return to - from < 90n * DAY ? [Number(from), Number(to)] : firsts.filter((time) => time <= to);
}

export function Chart({
  label,
  unit,
  past,
  ahead = [],
  stepped = false,
  marks = [],
  unknown,
}: ChartProps): ReactNode {
  const points = [...past, ...ahead];
  const times = [...points.map(({ time }) => time), ...unknown.flat()].sort((a, b) =>
    Number(a - b),
  );
  const [first, last] = [times[0], times.at(-1)];
  if (points.length === 0 || first === undefined || last === undefined || first === last)
    return <p className="note">There is no history to draw yet.</p>;

  const values = points.flatMap(({ units, attested = units }) => [units, attested]);
  const levels = ticks(
    stepped ? 0n : values.reduce((a, b) => (a < b ? a : b)),
    values.reduce((a, b) => (a > b ? a : b)),
  );
  const decimals = Math.max(...levels.map((level) => short(level).split(".")[1]?.length ?? 0));
  const data = [
    ...past.map((point, index) => ({
      point,
      x: Number(point.time),
      past: Number(point.units),
      attested: point.attested === undefined ? null : Number(point.attested),
      ahead: index === past.length - 1 ? Number(point.units) : null,
    })),
    ...ahead.map((point) => ({
      point,
      x: Number(point.time),
      past: null,
      ahead: Number(point.units),
    })),
    // A point with no value breaks the line.
    ...unknown.map(([from, to]) => ({ x: Number(from + to) / 2, past: null, ahead: null })),
  ].sort((a, b) => a.x - b.x);
  const line = {
    type: stepped ? "stepAfter" : "linear",
    strokeWidth: 2,
    isAnimationActive: false,
  } as const;
  const when = last - first < 90n * DAY ? date : month;

  return (
    <ResponsiveContainer width="100%" height={stepped ? 220 : 280}>
      <ComposedChart data={data} title={label} margin={{ top: 24, right: 16, bottom: 0, left: 0 }}>
        <CartesianGrid vertical={false} stroke="var(--rule)" />
        <XAxis
          dataKey="x"
          type="number"
          domain={[Number(first), Number(last)]}
          ticks={months(first, last)}
          tickFormatter={(time: number) => when(BigInt(time))}
          stroke="var(--muted)"
          tickLine={false}
        />
        <YAxis
          width="auto"
          ticks={levels.map(Number)}
          domain={[Number(levels[0]), Number(levels.at(-1))]}
          tickFormatter={(level: number) =>
            amount(levels.find((it) => Number(it) === level) ?? 0n, decimals)
          }
          stroke="var(--muted)"
          tickLine={false}
          axisLine={false}
        />
        <Tooltip
          isAnimationActive={false}
          content={({ payload }) => {
            const point = (payload[0]?.payload as { point: Point } | undefined)?.point;
            return (
              point && (
                <div className="tooltip">
                  {date(point.time)}
                  <strong>
                    {amount(point.units)} {unit}
                  </strong>
                  {point.attested !== undefined && `Attested: ${amount(point.attested)} ${unit}`}
                </div>
              )
            );
          }}
        />
        {unknown.map(([from, to]) => (
          <ReferenceArea
            key={from}
            x1={Number(from)}
            x2={Number(to)}
            fill="var(--muted)"
            fillOpacity={0.18}
            label={
              (to - from) * 5n > last - first
                ? { value: "Unknown", fill: "var(--muted)" }
                : undefined
            }
          />
        ))}
        <Area dataKey="past" {...line} stroke="var(--line)" fill="var(--line)" fillOpacity={0.08} />
        {ahead.length > 0 && (
          <Area dataKey="ahead" {...line} stroke="var(--brass)" strokeDasharray="6 4" fill="none" />
        )}
        {past.some(({ attested }) => attested !== undefined) && (
          <Area
            dataKey="attested"
            {...line}
            stroke="var(--brass)"
            strokeDasharray="6 4"
            fill="none"
          />
        )}
        {marks.map(([time, text], index) => (
          <ReferenceLine
            key={text}
            x={Number(time)}
            stroke="var(--muted)"
            strokeDasharray="2 3"
            label={{ value: text, position: index ? "insideTopLeft" : "top", fill: "var(--muted)" }}
          />
        ))}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
