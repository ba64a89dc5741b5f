// A slider's step, which is a power of ten, and its ends on whole steps.
const LEAST_STEPS = 80;

export const short = (value, digits = 5) => String(Number(value.toPrecision(digits)));

export function steps([low, high]) {
  const step = 10 ** Math.floor(Math.log10((high - low || 1) / LEAST_STEPS));
  const [min, max] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)].map((count) =>
    Number(short(count * step, 9)),
  );
  return { step: short(step), min, max };
}
