"""The upright Venturi of Mwinyi (2025): what its mounting does, and how much the liquid's weight adds to the reading.

It needs the Python package and matplotlib, and writes mwinyi.svg. Each `# %%` starts a notebook cell.
The rig's gas is lighter than any that the flow model was compared with, so expect warnings.
"""

# %%
import matplotlib.pyplot as plt
import numpy
import wetgas

rig = wetgas.Case.example("cranfield-upward")
point = rig.predict()
case = rig.replace(liquid_mass_rate=None, lockhart_martinelli=point["lockhart_martinelli"])
froudes = numpy.linspace(0.5, 1.3, 17)
figure, (mounting, weight) = plt.subplots(1, 2, figsize=(9, 4), layout="constrained")

# %% Upright, the droplets stay in the gas. In a level pipe they settle into a layer.
for inclination, name, line in ((90, "upward", "-"), (0, "level", "--")):
    rows = case.sweep(gas_froude=froudes, inclination=inclination)
    mounting.plot(rows["gas_froude"], rows["over_reading"], line, label=name)
mounting.set(xlabel="Gas Froude number", ylabel="Over-reading")
print(f"Over-reading: {point['over_reading']:.2f} upward, {rig.predict(inclination=0)['over_reading']:.2f} level")

# %% The liquid's head: by the flow model, and by Mwinyi's correction to ISO/TR 11583.
for source, line in (("model", "-"), ("mwinyi", "--")):
    rows = case.sweep(gas_froude=froudes, method="iso-11583", hydrostatic=source)
    weight.semilogy(rows["gas_froude"], rows["dp_hydrostatic"], line, label=source)
    print(f"Head by {source}: {rig.predict(method='iso-11583', hydrostatic=source)['dp_hydrostatic']:.0f} Pa")
weight.set(xlabel="Gas Froude number", ylabel="The liquid's head [Pa]")

mounting.legend()
weight.legend()
figure.savefig("mwinyi.svg")
