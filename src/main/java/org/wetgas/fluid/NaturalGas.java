package org.wetgas.fluid;

/**
 * Natural gas known by its gravity alone: Sutton's pseudo-critical point, Z by Dranchuk and Abou-Kassem, and viscosity
 * by Lee, Gonzalez and Eakin.
 */
record NaturalGas(double gravity) implements GasComposition {
    private static final double PSI = 6894.757293;

    @Override
    public double molarMass() {
        return gravity * SimpleGas.AIR.molarMass();
    }

    @Override
    public double compressibility(double pressure, double temperature) {
        double criticalTemperature = (169.2 + gravity * (349.5 - 74 * gravity)) / 1.8;
        double criticalPressure = (756.8 - gravity * (131 + 3.6 * gravity)) * PSI;
        Isotherm.requireGas(pressure, temperature, criticalTemperature);
        double t = criticalTemperature / temperature;
        double t3 = t * t * t;
        double shared = t * (-0.7361 + 0.1844 * t);
        return new Isotherm(
                        0.3265 - 1.07 * t + t3 * (-0.5339 + t * (0.01569 - 0.05165 * t)),
                        0.5475 + shared,
                        -0.1056 * shared,
                        0.6134 * t3,
                        1,
                        0.721)
                .compressibility(0.27 * pressure / criticalPressure * t);
    }

    @Override
    public double viscosity(double density, double temperature) {
        double rankine = 1.8 * temperature;
        double mass = 1000 * molarMass();
        double k = (9.4 + 0.02 * mass) * rankine * Math.sqrt(rankine) / (209 + 19 * mass + rankine);
        double x = 3.5 + 986 / rankine + 0.01 * mass;
        return 1e-7 * k * Math.exp(x * Math.pow(density / 1000, 2.4 - 0.2 * x));
    }

    @Override
    public double isentropicExponent() {
        return 1.3;
    }

    @Override
    public String accuracy() {
        return "from gravity alone: where it does not warn, density within 3 % for 19 gases in 20,"
                + " and 8 % if rich in nitrogen; viscosity unchecked";
    }
}
