// Numbers in units. A unit's SI value is scale x + offset, unless it is not linear, as degrees API are not.
export const PLAIN = { name: '', scale: 1, offset: 0, linear: true };
const API_RANGE = [10, 80];
const LEAST_STEPS = 80;

export const short = (value, digits = 5) => String(Number(value.toPrecision(digits)));

const toSi = (value, unit) => value * unit.scale + unit.offset;
const fromSi = (value, unit) => (value - unit.offset) / unit.scale;

// The text of a field in another unit. What cannot be converted stays as it was typed.
export const convert = (text, from, to) =>
  from.linear && text && Number.isFinite(Number(text)) ? short(fromSi(toSi(Number(text), from), to), 7) : text;

// What a field gives the case: a bare number takes the field's unit, and a blank takes the input out.
export function withUnit(typed, unit) {
  const text = typed.trim();
  return /^[-+\d.eE]+$/.test(text) && unit.name ? `${text} ${unit.name}` : text || null;
}

// Where an input's slider runs, in its own unit.
export function range({ slider, table }, input) {
  const value = Number(input.value);
  const scale = slider.relative ? toSi(value, input.unit) || input.unit.scale : 1;
  const [low, high] = input.unit.linear
    ? slider.ends.map((end) => Number(short(fromSi(end * scale, input.unit), slider.relative ? 2 : 4)))
    : API_RANGE;
  const most = table === 'composition' ? (input.unit.name || value > 1 ? 100 : Math.max(1, high)) : Infinity;
  return [Math.min(low, value), Math.min(most, Math.max(high, value))];
}

// A slider's step, which is a power of ten, and its ends on whole steps.
export function steps([low, high]) {
  const step = 10 ** Math.floor(Math.log10((high - low) / LEAST_STEPS));
  const [min, max] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)].map((count) =>
    Number(short(count * step, 9)),
  );
  return { step: short(step), min, max };
}
