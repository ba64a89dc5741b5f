"""Your own rig: from a contour and a table of measurements to a fitted law and a figure.

It needs the Python package and matplotlib, and writes own-rig.svg and own-rig.toml. Each `# %%` starts a notebook cell.
The rig and the law are invented, and the measurements are synthetic.
"""

# %% The meter, as distances from the upstream tap and the bore at each.
import matplotlib.pyplot as plt
import numpy
import pandas
import wetgas

rig = wetgas.Case(
    meter="contour",
    contour=[["0 mm", "100 mm"], ["50 mm", "100 mm"], ["158 mm", "60 mm"], ["400 mm", "60 mm"]],
    low_tap="188 mm",
    tap={"throat_end": "390 mm"},
    gas="nitrogen",
    liquid="water",
    pressure="40 bara",
    temperature="20 degC",
    lockhart_martinelli=0.1,
    gas_froude=2.5,
)


# %% A law for the friction of the gas on the film, with one constant to be found.
@wetgas.law("interfacial_shear", source="our rig", constants={"wave_factor": (300, 0, 3000)})
def our_waves(relative_thickness: float, wave_factor: float) -> float:
    return 1 + wave_factor * relative_thickness


rig = rig.replace(interfacial_shear="our-waves")

# %% Which measurement would show that constant best?
for result in ("dp", "dp_to_throat_end", "inlet_film_thickness"):
    elasticity = rig.sensitivity(result).set_index("name")["elasticity"]["wave_factor"]
    print(f"{result} moves by {elasticity:+.3f} % for 1 % of wave_factor")

# %% The measurements. In place of these, read your own with pandas.read_csv.
truth = rig.sweep(gas_froude=numpy.linspace(1.5, 3.5, 12), wave_factor=150)
noise = numpy.random.default_rng(1)
table = pandas.DataFrame(
    {
        "gas_froude": truth["gas_froude"],
        "measured_dp_to_throat_end [Pa]": truth["predicted_dp_to_throat_end"] * noise.normal(1, 0.003, len(truth)),
        "measured_inlet_film_thickness [m]": truth["inlet_film_thickness"] * noise.normal(1, 0.05, len(truth)),
    }
)

# %% The fit weights each kind of measurement by its uncertainty.
fit = rig.calibrate(
    table, "wave_factor", uncertainty={"measured_dp_to_throat_end": "0.3 %", "measured_inlet_film_thickness": "5 %"}
)
low, high = fit.intervals["wave_factor"]
print(f"wave_factor = {fit.constants['wave_factor']:.0f}, from {low:.0f} to {high:.0f} at 95 %")
fit.save("own-rig.toml")

# %% The errors before and after.
figure, panels = plt.subplots(1, 2, figsize=(9, 4), layout="constrained")
for name, case, marker in (("before", rig, "s"), ("fitted", rig.replace(calibration=fit), "o")):
    rows = case.compare(table)
    for axes, error in zip(panels, ("dp_to_throat_end_error", "inlet_film_thickness_error"), strict=True):
        axes.plot(rows["gas_froude"], 100 * rows[error], marker, label=name)
        axes.set(xlabel="Gas Froude number", ylabel=f"{error} [%]")
        axes.axhline(0, color="grey", linewidth=0.5)
        axes.legend()
figure.savefig("own-rig.svg")
