import type { Environment, Unit } from "./results.ts";

const PREFIXED = {
  ns: ["ns", "µs", "ms", "s"],
  bytes: ["B", "kB", "MB", "GB"],
  letters: ["letters", "k letters", "M letters"],
};

function threeDigits(value: number): string {
  const rounded = Number(value.toPrecision(3));
  return rounded >= 100 || rounded === 0 ? String(rounded) : rounded.toPrecision(3);
}

/** Such as "1.50 ms". */
export function formatFigure(value: number, unit: Unit): string {
  let step = 0;
  for (; step < PREFIXED[unit].length - 1 && value >= 999.5; step++) value /= 1000;
  return `${threeDigits(value)} ${PREFIXED[unit][step]}`;
}

/** Such as "12.0×". */
export function formatGain(gain: number): string {
  return `${threeDigits(gain)}×`;
}

export function formatEnvironment(environment: Environment): string {
  const { runtime, cpu, system, date, seed, mode, rounds } = environment;
  const method = `${mode} run, seed ${seed}${rounds ? `, fastest of ${rounds} rounds` : ""}`;
  return `${runtime}; ${cpu}; ${system}; ${date.slice(0, 10)}; ${method}`;
}
