package org.wetgas.model;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Cone;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Venturi;

/**
 * The equations of docs/theory/model.md for physics, solved in the plainest way: the pressure is an unknown, and nothing is shared with the product but its inputs. It suits films that are not thin.
 */
final class SeparateSolver {
    private static final double G = 9.81;
    private final OperatingPoint point;
    private final Map<String, Double> k = FlowModel.physics().constants();
    private final double pipe, sin, cos, rhoG, rhoL, muG, muL, sigma, gasRate, froude, exponent;
    private double filmRate, dropletRate, atomisedRate, wetted, lost, narrowest, shear;
    private double tearing, inletSize, cluster, hardest, tornSize;
    /** Of the stretch in hand: the shares of the tearing and of the droplets caught, and 0 for a wall that the gas has left. */
    private double torn = 1, caught, outerWall = 1, innerWall = 1;

    double entrained, holdup, gradient, dp, loss;

    SeparateSolver(OperatingPoint point, SingleLiquid liquid) {
        this.point = point;
        Meter meter = point.meter();
        pipe = meter.pipe().diameter();
        sin = Math.sin(Math.toRadians(meter.pipe().inclination()));
        cos = Math.sqrt(1 - sin * sin);
        rhoG = point.gas().density();
        rhoL = liquid.density();
        muG = point.gas().viscosity();
        muL = liquid.viscosity();
        sigma = liquid.surfaceTension();
        gasRate = point.gasMassRate();
        double jg = gasRate / rhoG / area(pipe);
        double jl = point.liquidMassRate() / rhoL / area(pipe);
        froude = jg * Math.sqrt(rhoG / (G * pipe * (rhoL - rhoG)));
        double upright = Math.pow(
                1 + 279.6 * Math.pow((rhoG * jg + rhoL * jl) / (jg + jl) * jg * jg * pipe / sigma, -0.8395), -2.209);
        double odds = upright
                / (1 - upright)
                / Math.pow(
                        1 + Math.pow((1 + point.liquidMassRate() / gasRate) * k.get("settling_froude") / froude, 2),
                        cos * cos);
        double load = point.liquidMassRate() / gasRate;
        double layered =
                1 + 1 / odds + cos * cos / (1 + Math.pow(froude / Math.sqrt(1 + load) / k.get("layer_froude"), 6));
        entrained = Math.pow(layered * layered + Math.pow(inWaves(point.liquidMassRate()), -2) - 1, -0.5);
        dropletRate = entrained * point.liquidMassRate();
        filmRate = point.liquidMassRate() - dropletRate;

        tearing = k.get("film_tearing")
                / (1 + k.get("tearing_weber") * sigma / (rhoG * jg * jg * pipe))
                * inWaves(filmRate)
                / (1 + k.get("layer_shelter") * cos * cos * filmRate / gasRate);
        inletSize = made(rhoG, jg);
        cluster = k.get("cluster_ratio") * pipe * Math.cbrt(dropletRate / gasRate);
        double kappa = point.gas().isentropicExponent();
        double cv = point.gas().pressure() / (rhoG * 300 * (kappa - 1));
        double lent = dropletRate / gasRate * (liquid.waterLiquidRatio() == 1 ? 4200 : 2000);
        exponent = (kappa * cv + lent) / (cv + lent);
        narrowest = area(pipe);
        double[] start = developed(jg + entrained * jl);
        if (meter instanceof Venturi venturi) {
            march(venturi, start);
        } else {
            dp = start[0] - throughJet((DpMeter) meter, start)[0];
        }
    }

    private double inWaves(double rate) {
        return 1
                - 1
                        / Math.hypot(
                                1,
                                4
                                        * rate
                                        / (Math.PI * pipe * muL)
                                        / (k.get("onset_reynolds") * Math.pow(1 - rhoG / rhoL, 2)));
    }

    /** For a gas that hardly expands, and an orifice with corner taps. */
    private double[] throughJet(DpMeter meter, double[] start) {
        double beta = meter.beta();
        double ideal =
                meter.dischargeCoefficient(point.gas(), gasRate) * beta * beta / Math.sqrt(1 - Math.pow(beta, 4));
        double jet = ideal / Math.hypot(1, ideal);
        if (meter instanceof Cone) {
            double cone = pipe * Math.sqrt(1 - beta * beta);
            torn = 2.0 / 3;
            double[] y = cross(
                    cross(start, pipe, pipe, pipe / 2), pipe, pipe, 0, cone, cone / 2 / Math.tan(Math.toRadians(26)));
            innerWall = 0;
            return cross(y, pipe, pipe, cone, pipe * Math.sqrt(1 - jet), k.get("cone_jet_length") * (pipe - cone) / 2);
        }
        torn = 0;
        caught = 1;
        double[] y = strip(cross(start, pipe, beta * pipe, (1 - beta) * pipe / Math.sqrt(8)), beta * pipe);
        torn = 1;
        caught = 0;
        outerWall = 0;
        return cross(y, beta * pipe, pipe * Math.sqrt(jet), beta * pipe / 2);
    }

    private double[] strip(double[] y, double bore) {
        double share =
                1.2 / Math.sqrt(1.1 * 5.6) * Math.sqrt(filmRate / rhoL / area(bore) * bore * muL * shear) / sigma;
        double[] gas = parts(y, bore, 0, 0)[0];
        double density = gasRate / (gas[0] * gas[1]);
        tornSize = Math.hypot(
                1 / Math.hypot(1 / made(density, gas[1]), density * Math.pow(gas[1] - y[1], 2) / (12 * sigma)),
                cluster * area(bore) / area(pipe));
        atomisedRate = filmRate * share / (1 + share / 0.06);
        y[4] -= atomisedRate;
        y[3] = y[1] * y[1];
        return y;
    }

    /** The state p, u_film, u_droplets, u_atomised squared and m_film, at which film and core have one pressure gradient. */
    private double[] developed(double coreFlux) {
        double low = 1e-5;
        double high = 0.5;
        double[] y = {};
        for (int i = 0; i < 60; i++) {
            double share = (low + high) / 2;
            double a = cos * cos * Math.pow(k.get("spreading_froude") / froude, 2);
            double b = Math.max(0, sin) * Math.pow(k.get("spreading_froude") / froude, 2);
            wetted = 1 - (1 - arcUnder(share)) * a / ((1 + a) * (1 + b * b));
            y = new double[] {
                point.gas().pressure(), filmRate / (rhoL * share * area(pipe)), coreFlux / (1 - share), 1, filmRate
            };
            double[][] parts = parts(y, pipe, 0, 0);
            gradient = -(parts[0][3] + parts[1][3] + parts[2][3]) / area(pipe);
            holdup = share + parts[2][0] / area(pipe);
            if (parts[1][3] / parts[1][0] + gradient > 0) {
                high = share;
            } else {
                low = share;
            }
        }
        return y;
    }

    /** Azzopardi and Govan's size, within what the gas can lift. */
    private double made(double density, double speed) {
        double length = Math.sqrt(sigma / (rhoL * G));
        return 1
                / Math.hypot(
                        Math.pow(rhoL * speed * speed * length / sigma, 0.58) / (15.4 * length),
                        12 * (rhoL - rhoG) * G / (density * speed * speed));
    }

    /** The exact share of a circle's perimeter under a chord that cuts off this share of its area. */
    private static double arcUnder(double share) {
        double angle = 1.5;
        for (int i = 0; i < 60; i++) {
            angle -= (angle - Math.sin(angle) - 2 * Math.PI * share) / (1 - Math.cos(angle));
        }
        return angle / (2 * Math.PI);
    }

    private void march(Venturi meter, double[] start) {
        double throat = meter.throatDiameter();
        double[] y =
                cross(cross(start, pipe, pipe, meter.upstreamTapDistance()), pipe, throat, meter.convergentLength());
        y = strip(y, throat);
        y = cross(y, throat, throat, meter.throatTapDistance());
        dp = start[0] - y[0] - rhoG * G * meter.tapRise();
        y[2] = (dropletRate * y[2] + atomisedRate * Math.sqrt(y[3])) / (dropletRate + atomisedRate);

        atomisedRate = 0;
        y = cross(y, throat, throat, meter.throatLength() - meter.throatTapDistance());
        double taper = 2 * Math.tan(Math.toRadians(meter.divergentAngle() / 2));
        double cone = k.get("cone_loss") * taper / (1 + k.get("cone_loss") * taper);
        double load = taper * (1 - area(throat) / area(pipe)) * dropletRate / gasRate * Math.sqrt(rhoG / rhoL) / froude;
        lost = cone
                + (1 - cone)
                        * load
                        / (load + k.get("stall_load"))
                        * Math.pow(1 - k.get("film_surface_speed") * Math.sqrt(rhoG / rhoL), 2);
        y = cross(cross(y, throat, pipe, meter.divergentLength()), pipe, pipe, meter.downstreamTapDistance());
        loss = start[0] - y[0] - rhoG * G * meter.downstreamTapRise();
    }

    private double[] cross(double[] y, double from, double to, double length) {
        return cross(y, from, to, 0, 0, length);
    }

    /** From one bore and diameter of a central body to another. */
    private double[] cross(double[] y, double from, double to, double bodyFrom, double bodyTo, double length) {
        DoubleUnaryOperator bore = z -> from + (to - from) * z / length;
        DoubleUnaryOperator body = z -> bodyFrom + (bodyTo - bodyFrom) * z / length;
        DoubleUnaryOperator growth = z -> Math.PI
                / 2
                * (bore.applyAsDouble(z) * (to - from) - body.applyAsDouble(z) * (bodyTo - bodyFrom))
                / length;
        double[] end = new DormandPrince853Integrator(1e-13, length, 1e-8, 1e-9)
                .integrate(
                        new OrdinaryDifferentialEquation() {
                            @Override
                            public int getDimension() {
                                return 5;
                            }

                            @Override
                            public double[] computeDerivatives(double z, double[] state) {
                                return slopes(
                                        state, bore.applyAsDouble(z), body.applyAsDouble(z), growth.applyAsDouble(z));
                            }
                        },
                        new ODEState(0, y),
                        length)
                .getPrimaryState();
        parts(end, to, bodyTo, growth.applyAsDouble(length));
        narrowest = Math.min(narrowest, area(to) - area(bodyTo));
        hardest = Math.max(hardest, acceleration(area(to) - area(bodyTo), growth.applyAsDouble(length)));
        return end;
    }

    /** @param growth dA/dz */
    private double[] slopes(double[] y, double bore, double body, double growth) {
        double[][] parts = parts(y, bore, body, growth);
        double gain =
                Math.max(0, -growth) / (area(bore) - area(body)) * (caught * dropletRate - torn * tearing * filmRate);
        // Liquid that passes from the film to the droplets takes up less room there.
        double above = growth - gain / rhoL * (1 / y[1] - 1 / y[2]);
        double below = -parts[0][0] / (exponent * y[0]);
        for (double[] part : parts) {
            if (part[2] > 0) {
                above += part[0] * part[3] / (part[1] * part[2]);
                below += part[0] * part[0] / (part[2] * part[1]);
            }
        }
        double[] slopes = {above / below, 0, 0, 0, gain};
        for (int i = 1; i < 4; i++) {
            slopes[i] = parts[i][2] > 0 ? (parts[i][3] - parts[i][0] * slopes[0]) / parts[i][2] : 0;
        }
        slopes[3] *= 2 * parts[3][1];
        return slopes;
    }

    /** The area, velocity, mass rate and force per metre of gas, film, inlet droplets and atomised droplets. */
    private double[][] parts(double[] y, double bore, double body, double growth) {
        double open = area(bore) - area(body);
        filmRate = y[4];
        dropletRate = point.liquidMassRate() - filmRate - atomisedRate;
        double density = rhoG * Math.pow(y[0] / point.gas().pressure(), 1 / exponent);
        double[] speeds = {0, y[1], y[2], Math.sqrt(Math.abs(y[3]))};
        double[] rates = {gasRate, filmRate, dropletRate, atomisedRate};
        double[][] parts = new double[4][];
        double gasArea = open;
        for (int i = 1; i < 4; i++) {
            double own = rates[i] / (rhoL * speeds[i]);
            parts[i] = new double[] {own, speeds[i], rates[i], -rhoL * own * G * sin};
            gasArea -= own;
        }
        double u = gasRate / (density * gasArea);
        parts[0] = new double[] {gasArea, u, gasRate, -density * gasArea * G * sin};
        double reynolds = density * u * (bore - body) / muG;
        double f = 0.25 / Math.pow(1.8 * Math.log10(6.9 / reynolds), 2);
        double core = Math.sqrt(1 - parts[1][0] / area(bore));
        double thickness = (1 - core) / 2 * bore / (bore - body);
        double plus = thickness * reynolds * Math.sqrt(f / 2);
        double rough = 300 * wetted * thickness + k.get("ripple_drag") * plus / (plus + 70);
        shear = f / 2 * (1 + rough) * density * (u - y[1]) * Math.abs(u - y[1]);
        double pull = shear * wetted * Math.PI * bore * core;
        double opening = Math.max(0, growth / open);
        double closing = Math.max(0, -growth / open);
        double load = parts[1][0] * ((rhoL - density) * G * sin + (1 - lost) * density * u * u * opening);
        pull += load > 0 ? load * load / (load + Math.abs(pull)) : 0;
        double filmReynolds = 4 * filmRate / (Math.PI * bore * wetted * muL);
        double onWall = Math.cbrt(Math.pow(16 / filmReynolds, 3) + Math.pow(0.079 * Math.pow(filmReynolds, -0.25), 3));
        parts[1][3] += pull
                - outerWall * onWall / 2 * rhoL * y[1] * y[1] * wetted * Math.PI * bore
                + closing * caught * dropletRate * (y[2] - y[1]);
        parts[0][3] -= pull
                + f / 2 * density * u * u * Math.PI * (outerWall * (1 - wetted) * bore + innerWall * body)
                + lost * gasRate * u * opening;
        parts[0][3] -= closing * torn * tearing * filmRate * (y[2] - y[1]);
        double broken = 1
                / Math.hypot(
                        1 / inletSize,
                        1.5 * Math.sqrt((rhoL - rhoG) * Math.max(hardest, acceleration(open, growth)) / sigma));
        for (int i = 2; i < 4; i++) {
            double size = i == 2
                    ? Math.hypot(broken, cluster * Math.min(narrowest, open) / area(pipe))
                    : Math.max(1e-9, tornSize);
            double slip = u - speeds[i];
            double re = Math.max(1e-12, density * Math.abs(slip) * size / muG);
            double coefficient = 24 / re * (1 + 0.15 * Math.pow(re, 0.687)) + 0.42 / (1 + 42_500 * Math.pow(re, -1.16));
            double drag = parts[i][0] * 0.75 * coefficient * density * Math.abs(slip) * slip / size;
            parts[i][3] += drag;
            parts[0][3] -= drag;
        }
        return parts;
    }

    /** No steeper than in a cone of 90°. */
    private double acceleration(double open, double growth) {
        return Math.pow(gasRate / (rhoG * open), 2) * Math.min(-growth / open, 4 / Math.sqrt(4 * open / Math.PI));
    }

    private static double area(double bore) {
        return Math.PI / 4 * bore * bore;
    }
}
