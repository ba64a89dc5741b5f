// A separate solver of ISO 5167 and ISO/TR 11583, and some closed forms. It shares no code with the product, and iterates
// as the standard does. Run it to write the table that KnownAnswerTest reads:
//   node src/test/js/known-answers.mjs > src/test/resources/known-answers.csv
const { PI, sqrt, exp, log10, max, min, tan } = Math;
const G = 9.81;
const AREA = (PI / 4) * 0.1 ** 2;
const row = (command, settings, name, value, tolerance, source) =>
  console.log([command, settings, name, Number(value.toPrecision(9)), tolerance, source].join('|'));

function venturiEpsilon(beta, tau, k) {
  const b4 = beta ** 4;
  return sqrt(
    ((k * tau ** (2 / k)) / (k - 1)) *
      ((1 - b4) / (1 - b4 * tau ** (2 / k))) *
      ((1 - tau ** ((k - 1) / k)) / (1 - tau)),
  );
}

function orificeC(beta, re, l1, l2) {
  const a = ((19000 * beta) / re) ** 0.8;
  const m2 = (2 * l2) / (1 - beta);
  return (
    0.5961 +
    0.0261 * beta ** 2 -
    0.216 * beta ** 8 +
    0.000521 * ((1e6 * beta) / re) ** 0.7 +
    (0.0188 + 0.0063 * a) * beta ** 3.5 * (1e6 / re) ** 0.3 +
    ((0.043 + 0.08 * exp(-10 * l1) - 0.123 * exp(-7 * l1)) * (1 - 0.11 * a) * beta ** 4) / (1 - beta ** 4) -
    0.031 * (m2 - 0.8 * m2 ** 1.1) * beta ** 1.3
  );
}

// The base is the first worked example: 100 mm, beta 0.6, 60 bara, 50 and 800 kg/m3, 50 kPa, half as much liquid as gas.
function solve(change) {
  const c = {
    beta: 0.6,
    p: 60e5,
    rg: 50,
    rl: 800,
    k: 1.3,
    dp: 5e4,
    h: 1,
    mu: 1.2e-5,
    liquid: (gas) => gas / 2,
    ...change,
  };
  const tau = 1 - c.dp / c.p;
  const epsilon = c.taps
    ? 1 - (0.351 + 0.256 * c.beta ** 4 + 0.93 * c.beta ** 8) * (1 - tau ** (1 / c.k))
    : c.cone
      ? 1 - ((0.649 + 0.696 * c.beta ** 4) * c.dp) / (c.k * c.p)
      : venturiEpsilon(c.beta, tau, c.k);
  const ideal = (epsilon * AREA * c.beta ** 2 * sqrt(2 * c.dp * c.rg)) / sqrt(1 - c.beta ** 4);
  const r = c.rg / c.rl;
  let s = { gas: ideal };
  for (let i = 0; i < 300; i++) {
    const x = (c.liquid(s.gas) / s.gas) * sqrt(r);
    const fr = (s.gas / (c.rg * AREA)) * sqrt(c.rg / ((c.rl - c.rg) * G * 0.1));
    let n = max(0.583 - 0.18 * c.beta ** 2 - 0.578 * exp((-0.8 * fr) / c.h), 0.392 - 0.18 * c.beta ** 2);
    let coefficient = c.dry ?? 1 - 0.0463 * exp((-0.05 * fr) / c.beta ** 2.5) * min(1, sqrt(x / 0.016));
    if (c.taps) {
      n = fr <= 1.5 ? 0.214 : (1 / sqrt(2) - 0.3 / sqrt(fr)) ** 2;
      coefficient = orificeC(c.beta, (4 * s.gas) / (PI * 0.1 * c.mu), ...c.taps);
    }
    const phi = sqrt(1 + (r ** n + r ** -n) * x + x * x);
    s = { gas: (coefficient * ideal) / phi, x, fr, phi, coefficient, epsilon, ideal };
  }
  return { ...s, liquid: c.liquid(s.gas) };
}

console.log('# Written by src/test/js/known-answers.mjs: command|settings|name|value in SI|relative tolerance|source');
const iso = (settings, name, value) => row('correct', settings, name, value, 1e-6, 'separate solver');
const GAS = 'corrected_gas_mass_rate';
const base = solve({});
for (const [name, value] of Object.entries({
  [GAS]: base.gas,
  corrected_liquid_mass_rate: base.liquid,
  apparent_gas_mass_rate: 0.995 * base.ideal,
  over_reading: (0.995 * base.ideal) / base.gas,
  lockhart_martinelli: base.x,
  gas_froude: base.fr,
  phi: base.phi,
  wet_discharge_coefficient: base.coefficient,
  expansibility: base.epsilon,
  dry_discharge_coefficient: 0.995,
  method_uncertainty: 0.03,
}))
  iso('meter=venturi', name, value);

const MIXED = 'wlr=0.25;oil_density=700;water_density=1100';
const DRY = { liquid: () => 0 };
for (const [settings, change] of Object.entries({
  'pipe_diameter=0.1;beta=0.5': { beta: 0.5 },
  'throat_diameter=70 mm': { beta: 0.7 },
  'pressure=5 bara': { p: 5e5 },
  'gas_density=30': { rg: 30 },
  'isentropic_exponent=1.9': { k: 1.9 },
  'dp=20 mbar': { dp: 2000 },
  'liquid=water;liquid_density=1000': { h: 1.35, rl: 1000 },
  'liquid=steam-water': { h: 0.79 },
  [MIXED]: { h: 1 + 0.35 / 4 },
  'liquid_mass_rate=1.5': { liquid: () => 1.5 },
  'liquid_volume_rate=9 m3/h': { liquid: () => 2 },
  'liquid_superficial_velocity=0.2': { liquid: () => 0.2 * AREA * 800 },
  'gvf=0.96': { liquid: (gas) => ((gas / 50) * 800) / 24 },
  'quality=0.8': { liquid: (gas) => gas / 4 },
  'lockhart_martinelli=0.01': { liquid: (gas) => 0.04 * gas },
  'liquid_gas_mass_ratio=1': { liquid: (gas) => gas },
  'gvf=1;venturi_finish=machined': { ...DRY, dry: 0.995 },
  'gvf=1;venturi_finish=as-cast': { ...DRY, dry: 0.984 },
  'gvf=1;venturi_finish=rough-welded': { ...DRY, dry: 0.985 },
  'gvf=1;discharge_coefficient=0.97': { ...DRY, dry: 0.97 },
  'gvf=1;meter=cone;method=steven-cone;cone_diameter=80 mm': { ...DRY, cone: true, dry: 0.82 },
  'meter=orifice;taps=flange': { taps: [0.254, 0.254] },
  'meter=orifice;taps=corner;dp=500 Pa': { taps: [0, 0], dp: 500 },
  'meter=orifice;taps=d-d/2;gas_viscosity=0.2 cP': { taps: [1, 0.47], mu: 2e-4 },
  'gas=nitrogen;temperature=300;compressibility=0.9;-gas_density': {
    rg: (60e5 * 0.02801348) / (0.9 * 8.314462618 * 300),
    k: 1.4,
  },
  'gas_gravity=0.7;temperature=40 degC;compressibility=0.8;-gas_density': {
    rg: (60e5 * 0.7 * 0.02896546) / (0.8 * 8.314462618 * 313.15),
  },
}))
  iso(settings, GAS, solve(change).gas);

// A quarter of the volume is water of 1100 and the rest oil of 700: 275 and 525 of every 800 kg.
const mixed = solve({ h: 1 + 0.35 / 4 });
iso(MIXED, 'corrected_water_mass_rate', (mixed.liquid * 275) / 800);
iso(MIXED, 'corrected_oil_mass_rate', (mixed.liquid * 525) / 800);
iso('gas_standard_density=0.8', 'corrected_gas_standard_rate', base.gas / 0.8);
iso('reference_gas_mass_rate=5', 'gas_rate_error', base.gas / 5 - 1);
iso('liquid_gas_mass_ratio=1', 'method_uncertainty', 0.025);
row(
  'correct',
  'liquid=water;liquid_density=1000;pressure_loss=12.5 kPa',
  GAS,
  6.38197,
  2e-6,
  'ISO/TR 11583, example 2',
);
row(
  'correct',
  'liquid=water;liquid_density=1000;pressure_loss=12.5 kPa',
  'method_uncertainty',
  0.04,
  0,
  'ISO/TR 11583',
);
for (const settings of [
  `gas_mass_rate=${base.gas}`,
  `gas_volume_rate=${base.gas / 50}`,
  `gas_standard_density=0.8;gas_standard_rate=${base.gas / 0.8}`,
  `gas_superficial_velocity=${base.gas / 50 / AREA}`,
  `gas_froude=${base.fr}`,
]) {
  row('predict', settings, 'predicted_dp', 5e4, 1e-6, 'separate solver');
}
row('predict', 'gas_volume_rate=0.1', 'gas_mass_rate', 5, 1e-12, 'definition');
row('predict', 'gas_volume_rate=0.1', 'liquid_mass_rate', 2.5, 1e-12, 'definition');
row(
  'predict',
  'meter=vortex;method=zhang;bluff_body_ratio=0.3;gas_viscosity=1e-5;gvf=1;gas_mass_rate=5',
  'predicted_vortex_volume_rate',
  0.1,
  1e-12,
  'definition',
);
row('correct', 'meter=vortex;method=zhang;gas_viscosity=1e-5;gvf=1;vortex_volume_rate=0.1', GAS, 5, 1e-7, 'definition');

// At rest, water in the lines of a sloping meter weighs against the gas between the taps.
const rise = (0.2 + 0.02 / tan(PI / 12) + 0.05) / 2;
row(
  'predict',
  'gas_mass_rate=0;inclination=30;convergent_angle=30;upstream_tap_distance=0.2;throat_tap_distance=0.05;impulse_line_density=1000',
  'predicted_dp',
  -950 * G * rise,
  1e-8,
  'hydrostatics',
);

// Dry gas, so stiff that it is incompressible, in a flow model: Bernoulli, and Darcy with Colebrook's factor.
function darcy(re, relative) {
  let f = 0.02;
  for (let i = 0; i < 50; i++) f = (-2 * log10(relative / 3.7 + 2.51 / (re * sqrt(f)))) ** -2;
  return f;
}
const MODEL = 'method=wegmove;gvf=1;gas_viscosity=2e-5;pressure=2000 bara;gas_superficial_velocity=4';
const dynamic = 0.5 * 50 * 16;
row('predict', `${MODEL};gas_friction=none`, 'dp_gas_acceleration', dynamic * (0.6 ** -4 - 1), 1e-4, 'Bernoulli');
row(
  'predict',
  `${MODEL};inclination=90;impulse_line_density=0`,
  'dp_hydrostatic',
  50 * G * (0.05 + 0.02 / tan((10.5 * PI) / 180) + 0.03),
  1e-4,
  'hydrostatics',
);
for (const k of [0, 2e-4]) {
  const friction =
    (darcy(1e6, k / 0.1) * 20 + (darcy(1e6 / 0.6, k / 0.06) * (1 / 0.06 + (1 - 0.6 ** 4) / 8)) / 0.6 ** 4) * dynamic;
  row(
    'predict',
    `${MODEL};roughness=${k};convergent_angle=90;upstream_tap_distance=2;throat_tap_distance=1`,
    'dp_wall_friction',
    friction,
    0.015,
    'Colebrook, which Haaland fits to 1.5 %',
  );
}

// Droplets of no size move with the gas, and add their mass to its Bernoulli term.
const MIST =
  'method=wegmove;gas_viscosity=2e-5;liquid_viscosity=1e-3;surface_tension=0.03;pressure=2000 bara;gas_superficial_velocity=4;gas_friction=none;entrainment=1;droplet_size=1e-7';
row('predict', MIST, 'dp_droplet_acceleration', 0.5 * dynamic * (1 + 0.5 / 16) * (0.6 ** -4 - 1), 1e-3, 'Bernoulli');

// Uncertainty: with a fixed ratio the homogeneous rate goes as the root of dp, less what expansion takes.
const slope = 0.5 + Math.log(venturiEpsilon(0.6, 1 - 50050 / 60e5, 1.3) / base.epsilon) / Math.log(1.001);
const homogeneous = (0.995 * base.ideal) / sqrt(1 + 4.25 / 8 + 1 / 64);
const UNCERTAIN = 'method=homogeneous;uncertainty.samples=100;uncertainty.dp=2 %';
const spread = (settings, suffix, relative) =>
  row('correct', settings, `${GAS}_${suffix}_uncertainty`, relative * homogeneous, 2e-3, 'closed form');
spread(UNCERTAIN, 'standard', 0.02 * slope);
spread(UNCERTAIN, 'expanded', 0.04 * slope);
spread(`${UNCERTAIN};uncertainty.coverage_factor=2`, 'standard', 0.01 * slope);
spread(`${UNCERTAIN};uncertainty.method=1 %`, 'standard', Math.hypot(0.02 * slope, 0.01));
spread(`${UNCERTAIN};uncertainty.discharge_coefficient=1 %`, 'standard', Math.hypot(0.02 * slope, 0.01));
spread(
  `${UNCERTAIN};uncertainty.discharge_coefficient=1 %;uncertainty.correlation.dp.discharge_coefficient=1`,
  'standard',
  0.02 * slope + 0.01,
);
spread('method=homogeneous;uncertainty.samples=100;uncertainty.dp=0.5 Pa', 'standard', 1e-5 * slope);
row(
  'correct',
  `${UNCERTAIN};uncertainty.method=1 %`,
  'variance_share_dp',
  1 / (1 + (0.01 / (0.02 * slope)) ** 2),
  2e-3,
  'closed form',
);
row('correct', UNCERTAIN, 'sensitivity_dp', (slope * homogeneous) / 5e4, 2e-3, 'closed form');
row(
  'correct',
  `${UNCERTAIN};uncertainty.samples=20000`,
  `${GAS}_monte_carlo_low`,
  homogeneous * (1 - 1.96 * 0.02 * slope),
  1e-3,
  'the normal distribution',
);
row(
  'correct',
  `${UNCERTAIN};uncertainty.samples=20000`,
  `${GAS}_monte_carlo_high`,
  homogeneous * (1 + 1.96 * 0.02 * slope),
  1e-3,
  'the normal distribution',
);
row(
  'predict',
  'gas_mass_rate=5;uncertainty.samples=100;uncertainty.gas_mass_rate=0',
  'over_reading_standard_uncertainty',
  0.015 * ((0.995 * sqrt(1 + (0.0625 ** 0.47748 + 0.0625 ** -0.47748) / 8 + 1 / 64)) / 0.9745),
  0.01,
  'half of the 3 % of ISO/TR 11583',
);
