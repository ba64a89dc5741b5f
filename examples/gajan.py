"""The flow along the meter, and the inversion curve, for the CEESI test of Gajan, Decaudin and Couput (2013).

It needs the Python package and matplotlib, and writes gajan.svg. Each `# %%` starts a notebook cell.
"""

# %%
import matplotlib.pyplot as plt
import numpy
import wetgas

case = wetgas.Case.example("wlr-inversion")
figure, (speeds, films, curve) = plt.subplots(1, 3, figsize=(13, 4), layout="constrained")

# %% The model as published, on each side of the inversion. In water the droplets are larger, and lag further.
for wlr, line in ((0.5, "-"), (0.7, "--")):
    flow = case.profile(method="wegmove", wlr=wlr)
    millimetres = 1000 * flow["position"]
    speeds.plot(millimetres, flow["gas_velocity"], "k" + line, label=f"gas, WLR {wlr}")
    speeds.plot(millimetres, flow["droplet_velocity"], "C0" + line, label=f"droplets, WLR {wlr}")
    films.plot(millimetres, 1e6 * flow["film_thickness"], "C0" + line, label=f"WLR {wlr}")
    slip = flow["gas_velocity"].iloc[-1] - flow["droplet_velocity"].iloc[-1]
    print(f"WLR {wlr}: the droplets lag by {slip:.1f} m/s at the throat tap")
speeds.set(xlabel="Distance from the upstream tap [mm]", ylabel="Velocity [m/s]")
films.set(xlabel="Distance from the upstream tap [mm]", ylabel="Film thickness [µm]")

# %% The tests peaked near a WLR of 0.7. The inversion point of physics was chosen to match that.
sweep = case.sweep(method=["physics", "wegmove", "iso-11583"], wlr=numpy.linspace(0, 1, 101))
for (method, rows), line in zip(sweep.groupby("method", sort=False), ("-", "--", ":"), strict=True):
    curve.plot(rows["wlr"], rows["over_reading"], line, label=method)
    print(f"{method} peaks at a WLR of {rows['wlr'][rows['over_reading'].idxmax()]:.2f}")
curve.set(xlabel="Water-liquid ratio", ylabel="Over-reading")

for axes in (speeds, films, curve):
    axes.legend()
figure.savefig("gajan.svg")
