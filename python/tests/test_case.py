import numpy
import pandas
import pytest
import wetgas

pytestmark = pytest.mark.filterwarnings("error::wetgas.WetgasWarning")
CEESI = "cases/ceesi-75bar.toml"


def test_a_point_is_the_command_lines(ceesi, command):
    result = ceesi.predict(wlr=numpy.float64(0.3), pressure="70 bara", inlet={"entrained_fraction": 0.5})

    assert dict(result) == command(
        "predict", CEESI, "--set=wlr=0.3", "--set=pressure=70 bara", "--set=inlet.entrained_fraction=0.5"
    )
    assert type(result["over_reading"]) is float
    assert result.unit("predicted_dp") == "Pa"
    assert "Over-reading" in str(result)


def test_a_dict_gives_the_worked_example_of_iso_tr_11583():
    meter = {"method": "iso-11583", "pipe_diameter": "100 mm", "beta": 0.6, "pressure": "60 bara", "gas_density": 50}
    case = wetgas.Case(meter, liquid_density=800, liquid_gas_mass_ratio=0.5)

    assert case.correct(dp="500 mbar")["corrected_gas_mass_rate"] == pytest.approx(5.31926, abs=1e-5)


def test_a_sweep_is_in_si_whatever_the_cases_units(ceesi, command):
    rows = ceesi.replace(units="field", wlr=0.9).sweep(
        wlr=numpy.linspace(0, 1, 5), method=["physics", "iso-11583"], beta=0.55
    )
    expected = pandas.DataFrame(
        command("sweep", CEESI, "--vary=wlr=0:1:5", "--method=physics,iso-11583", "--set=beta=0.55")
    )

    assert list(rows.columns) == list(expected.columns)
    assert rows["predicted_dp"].to_numpy() == pytest.approx(expected["predicted_dp"].to_numpy(), rel=1e-14)
    assert rows.attrs["units"]["predicted_dp"] == "Pa"
    assert list(ceesi.sweep(oil_viscosity="1:2:3 cP")["oil_viscosity"]) == [0.001, 0.0015, 0.002]


@pytest.mark.filterwarnings("ignore::wetgas.WetgasWarning")
def test_a_sweep_over_the_whole_liquid_keeps_the_cases_share_of_water(root, tmp_path, command):
    file = tmp_path / "well.toml"
    file.write_text(
        'wgr = "10 bbl/MMscf"\n' + (root / "cases/data-sheet.toml").read_text(encoding="utf-8"), encoding="utf-8"
    )
    rows = wetgas.Case(file).replace(quality=0.5).sweep(gvf=[0.99])

    assert rows["corrected_water_mass_rate"][0] == pytest.approx(
        command("sweep", file, "--vary=gvf=0.99")[0]["corrected_water_mass_rate"]
    )
    assert rows["corrected_water_mass_rate"][0] > 0


def test_a_frame_keeps_its_index_and_its_cells_and_a_bad_row_costs_only_itself(ceesi):
    times = pandas.date_range("2026-01-01", periods=3, freq="60min", tz="UTC")
    log = pandas.DataFrame({"PDT": [200.0, None, 300.0], "remark": ["007", "=x", "a, b"]}, index=times)

    with pytest.warns(wetgas.WetgasWarning, match="row 2: dp is blank"):
        rows = ceesi.correct(log, columns={"PDT": "dp [mbar]", "remark": ""})

    pandas.testing.assert_frame_equal(rows[["PDT", "remark"]], log, check_freq=False)
    assert list(rows["status"]) == ["ok", "error", "ok"]
    assert rows["corrected_gas_mass_rate"].iloc[2] == pytest.approx(
        ceesi.correct(dp=3e4)["corrected_gas_mass_rate"], rel=1e-9
    )


def test_a_file_is_found_after_python_has_changed_its_folder(ceesi, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "log.csv").write_text("dp [kPa]\n20\n")

    assert list(ceesi.correct("log.csv", report="log.html")["status"]) == ["ok"]
    assert "Corrected readings" in (tmp_path / "log.html").read_text(encoding="utf-8")


def test_a_profile_ends_at_the_predicted_dp(ceesi):
    profile = ceesi.profile()

    assert profile["position"].iloc[0] == 0
    assert profile["pressure"].iloc[0] - profile["pressure"].iloc[-1] == pytest.approx(
        ceesi.predict()["predicted_dp"], rel=1e-4
    )
    assert ceesi.profile(dp=1e4)["gas_velocity"].iloc[0] < profile["gas_velocity"].iloc[0]


def test_methods_and_measurements_are_compared(ceesi):
    methods = ceesi.compare().set_index("method")
    rows = ceesi.compare(pandas.DataFrame({"wlr": [0.2, 0.4], "measured_dp [mbar]": [200, None]}))

    assert methods["over_reading"]["iso-11583"] == ceesi.predict(method="iso-11583")["over_reading"]
    assert rows["dp_error"][0] == pytest.approx(rows["predicted_dp"][0] / 2e4 - 1)
    assert rows["dp_error"].isna()[1]
    with pytest.raises(wetgas.InputError, match="nothing to compare"):
        ceesi.compare(pandas.DataFrame({"wlr": [0.2]}))


def test_a_fit_is_used_at_once_or_from_its_file(ceesi, tmp_path):
    truth = ceesi.sweep(wlr=numpy.linspace(0, 1, 11), inversion=0.45, straight_run=None)
    table = truth[["wlr", "over_reading"]].rename(columns={"over_reading": "measured_over_reading"})

    fit = ceesi.calibrate(table, ["inversion"])
    fit.save(tmp_path / "fit.toml")

    assert fit.constants["inversion"] == pytest.approx(0.45, abs=1e-4)
    assert fit.rows()["calibrated_over_reading_error"].abs().max() < 1e-6
    for calibration in (fit, tmp_path / "fit.toml"):
        assert ceesi.predict(wlr=0.6, calibration=calibration)["over_reading"] == pytest.approx(
            truth["over_reading"][6]
        )


def test_sensitivities_are_the_command_lines(ceesi, command):
    ranked = ceesi.sensitivity("over_reading")
    shares = ceesi.sensitivity(
        "over_reading", {"wlr": (0, 1), "gas_density": ("40 kg/m3", "60 kg/m3")}, method="iso-11583"
    )

    assert ranked.to_dict("records") == command("sensitivity", CEESI, "--of=over_reading")
    assert shares.to_dict("records") == command(
        "sensitivity", CEESI, "--of=over_reading", "--method=iso-11583", "--vary=wlr=0:1", "--vary=gas_density=40:60"
    )


def test_a_check_is_the_command_lines(root, command):
    case, log = root / "cases/watering-out.toml", root / "cases/watering-log-synthetic.csv"
    with pytest.warns(wetgas.WetgasWarning, match="slugs were not looked for"):
        found = wetgas.Case(case).check(pandas.read_csv(log, skiprows=2))

    assert found.to_dict("records") == command("check", case, f"--table={log}")


def test_a_point_outside_the_range_warns_at_the_users_line(ceesi):
    with pytest.warns(wetgas.WetgasWarning, match="beta = 0.85 is outside") as caught:
        assert ceesi.predict(beta=0.85)["status"] == "warning"
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda case: case.predict(wlrr=0.3), wetgas.InputError, "did you mean wlr?"),
        (lambda case: case.predict(wlr=30), ValueError, "from 0 to 1"),
        (lambda case: case.predict(wlr=float("nan")), wetgas.InputError, "not a number"),
        (lambda case: case.predict(wlr=[0, 1]), wetgas.InputError, "use sweep"),
        (lambda case: case.predict(beta=None), wetgas.InputError, "beta is missing"),
        (lambda case: case.predict(gvf=0.97, quality=0.5), wetgas.InputError, "are alternatives"),
        (lambda case: case.predict(gas_froude=30), wetgas.NoSolutionError, "choked"),
        (lambda case: case.predict()["over_readng"], KeyError, "did you mean over_reading?"),
        (lambda case: case.correct(), wetgas.InputError, "dp is missing: add a key"),
        (lambda case: case.correct([1, 2]), wetgas.InputError, "a table is a DataFrame"),
        (lambda case: case.correct("absent.csv"), wetgas.InputError, "absent.csv"),
        (lambda case: case.sweep(wlr=0.5), wetgas.InputError, "needs a sequence"),
        (lambda case: case.sweep(pressure=[6e6, "70 bara"]), wetgas.InputError, "mixes numbers with strings"),
        (lambda case: case.profile(method="iso-11583"), wetgas.InputError, "a flow model"),
        (lambda case: case.calibrate(pandas.DataFrame({"wlr": [0.1]})), wetgas.InputError, "nothing to fit to"),
        (lambda case: wetgas.Case("absent.toml"), wetgas.InputError, "absent.toml"),
        (lambda case: wetgas.Case.example("cesi"), wetgas.InputError, "ceesi-75bar"),
    ],
)
def test_bad_input_is_an_exception_with_the_librarys_message(ceesi, call, error, words):
    with pytest.raises(error) as caught:
        call(ceesi)
    assert words in str(caught.value)
    assert isinstance(caught.value, wetgas.WetgasError)


@pytest.mark.parametrize("seed", range(12))
def test_every_row_of_a_frame_keeps_its_place_whatever_is_missing(ceesi, seed):
    random = numpy.random.default_rng(seed)
    whole = pandas.DataFrame(
        {"dp": random.uniform(1e4, 3e4, 8), "wlr": random.uniform(0, 1, 8), "remark": list("abcdefgh")},
        index=random.integers(0, 5, 8),
    ).iloc[:, : 1 + seed % 3]
    lost = random.random(8) < 0.4
    holed = whole.copy()
    holed.loc[lost] = None

    with pytest.warns(wetgas.WetgasWarning, match="the first error"):
        rows = ceesi.correct(holed)

    assert rows.index.equals(whole.index)
    assert list(rows["status"] == "error") == list(lost)
    assert list(rows["corrected_gas_mass_rate"][~lost]) == list(ceesi.correct(whole)["corrected_gas_mass_rate"][~lost])
