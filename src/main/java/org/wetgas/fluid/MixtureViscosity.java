package org.wetgas.fluid;

/** The viscosity of an oil/water mixture. The three named laws are as given by Gajan et al. (2013). */
@FunctionalInterface
public interface MixtureViscosity {
    /**
     * The mixture's viscosity in Pa s.
     *
     * @param continuous viscosity of the continuous liquid
     * @param dispersed viscosity of the dispersed liquid
     * @param dispersedFraction the dispersed liquid's share of the liquid volume, below 1
     * @param reynolds the three-phase Reynolds number G D j/(j_g μ_g + j_o μ_o + j_w μ_w), with G the total mass flux
     *     and j the total superficial velocity
     */
    double viscosity(double continuous, double dispersed, double dispersedFraction, double reynolds);

    /**
     * μ = (1 − φ) μ_continuous + φ μ_dispersed, with φ the dispersed fraction.
     *
     * <p>In Pa s. Range: liquids that are not mixed. Source: as given by Gajan, Decaudin and Couput, Flomeko 2013.
     */
    static MixtureViscosity linear() {
        return MixingLaw.LINEAR;
    }

    /**
     * Brinkman's μ = μ_continuous (1 − φ)^−2.5, with φ the dispersed fraction.
     *
     * <p>In Pa s. Range: a fine emulsion, short of inversion. Source: as given by Gajan, Decaudin and Couput, Flomeko
     * 2013.
     */
    static MixtureViscosity brinkman() {
        return MixingLaw.BRINKMAN;
    }

    /**
     * Pan's blend: Brinkman's law weighted by 1 − exp(−Re/15000), and the linear law by the rest.
     *
     * <p>In Pa s. Range: any degree of mixing. Source: as given by Gajan, Decaudin and Couput, Flomeko 2013.
     */
    static MixtureViscosity pan() {
        return MixingLaw.PAN;
    }
}
