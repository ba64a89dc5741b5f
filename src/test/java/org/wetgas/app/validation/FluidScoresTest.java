package org.wetgas.app.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference files here are mock ones with round numbers. They test the scoring, and say nothing of the fluids. */
class FluidScoresTest {
    private static final String MOCK = """
      nist_binaries_computed|component_i,component_j,D_mol_l,T_K,gerg_P_MPa,gerg_cv_J_molK,gerg_cp_J_molK,gerg_w_m_s,detail_P_MPa,detail_cv_J_molK,detail_cp_J_molK,detail_w_m_s|helium,argon,0.004,300,0.01,12.5,20.8,0,0.01,12.5,20.8,0
      iso20765_gases|gas,component,mole_fraction|1,helium,1
      iso20765_results|gas,P_MPa,T_K,density_kg_m3|1,0.001,300,0.002
      measured_density_methane_nitrogen|x_methane,P_kPa,T_K,density_kg_m3|0.5,1,300,0.008
      computed_nist_gas_viscosity|gas,P_psia,T_F,viscosity_cP|nitrogen,15,80,0.018|nitrogen,9000,80,1
      computed_peer_flashes|feed,P_bar,T_K,vapour_mole_fraction|methane=0.5 n-decane=0.5,1,280,0.5
      condensate_composition|component,mol_percent,molar_mass_g_mol,specific_gravity|methane,80,16,0.3|propane,15,44,0.5|c7-plus,5,140,0.78
      condensate_cce_239F|P_psia,dew_point,Z,liquid_percent_of_dew_volume|4000,1,0.9,0|3200,0,0.9,5|2900,0,0.9,5|3500,0,0.9,5|3800,0,0.9,5|2500,0,0.9,5|1000,0,0.9,10
      correlated_alkane_liquids|component,T_K,viscosity_Pa_s,surface_tension_N_m|n-heptane,300,0.0004,0.02
      measured_water_content|source,P_bar,T_K,y_water|Olds,50,320,0.002|Another,50,320,1
      computed_iapws_water|P_MPa,T_K,density_kg_m3,viscosity_Pa_s|0.1,293.15,1100,0.0008|0.1,293.15,800,0.0008
      computed_melinder_nacl|w,T_K,density_kg_m3,viscosity_Pa_s|0.1,293.15,1000,0.001
      handbook_meg_ashrae|meg_volume_percent,t_C,density_kg_m3,viscosity_mPa_s|30,20,1000,2|90,20,1,1
      nist_gases_mol_percent|gas,methane,ethane|a,95,5|b,72,28|c,45,55
      """;

    @Test
    void deviationsAreTheModelOverTheReferenceLessOne(@TempDir Path folder) throws IOException {
        for (String file : MOCK.lines().toList()) {
            int cut = file.indexOf('|');
            Files.writeString(
                    folder.resolve(file.substring(0, cut) + ".csv"),
                    file.substring(cut + 1).replace('|', '\n'));
        }
        // Analytic: ideal helium is 0.001605 kg/m³, and the mixture 0.008831. Published: water is 998.2 kg/m³ and 1.002
        // cP.
        assertThat(FluidScores.score(folder).toMarkdown().replaceAll(" +", " "))
                .contains("| ISO 20765-2's examples | computed | 1 | -20 | 20 | 20 |")
                .contains("| Chamorro et al. (2006) | measured | 1 | 10 | 10 | 10 |")
                .contains("| Water density | IAPWS | computed | 2 | 7.8 | 17 | 25 |")
                .contains("| Water viscosity | IAPWS | computed | 2 | 25 | 25 | 25 |")
                .contains("to 300 bar | computed | 1 |", "methane | measured | 1 |", "to 60 % | handbook | 1 |");
    }
}
