import numpy
import pandas
import pytest
import wetgas

pytestmark = pytest.mark.filterwarnings("ignore::wetgas.WetgasWarning")


def test_wallis_in_python_is_wallis_in_java(ceesi):
    @wetgas.law("interfacial_shear", source="Wallis")
    def python_wallis(relative_thickness):
        return 1 + 300 * relative_thickness

    own = ceesi.predict(interfacial_shear="python-wallis")

    assert own["over_reading"] == pytest.approx(ceesi.predict(interfacial_shear="wallis")["over_reading"], rel=2e-5)
    assert "python-wallis (Wallis)" in own["changed_laws"]


def test_a_law_sees_the_flow_and_its_constant_is_recovered_from_noise(ceesi):
    @wetgas.law("entrainment", source="a test", constants={"half_weber": (20_000, 100, 1e6)})
    def by_weber(flow, half_weber):
        assert flow.pipe.diameter == flow.bore == 0.194
        assert flow.gas.viscosity == 1.36e-5
        return flow.gas_weber / (flow.gas_weber + half_weber)

    case = ceesi.replace(entrainment="by-weber", wlr=0)
    speeds = numpy.linspace(6, 14, 20)
    weber = 59.5 * speeds**2 * 0.194 / 0.0105
    measured = weber / (weber + 50_000) * numpy.random.default_rng(3).normal(1, 0.01, 20)

    fit = case.calibrate(
        pandas.DataFrame({"gas_superficial_velocity [m/s]": speeds, "measured_entrained_fraction": measured}),
        "half_weber",
    )

    assert fit.constants["half_weber"] == pytest.approx(50_000, abs=3 * fit.standard_errors["half_weber"])
    assert fit.standard_errors["half_weber"] < 500
    assert case.predict(calibration=fit)["half_weber"] == fit.constants["half_weber"]


def test_a_function_that_is_defined_again_replaces_its_law(ceesi):
    for share in (0.2, 0.6):
        wetgas.law("entrainment", source="a test", name="again")(lambda share=share: share)
        assert ceesi.predict(entrainment="again")["entrained_fraction"] == share

    with pytest.raises(wetgas.InputError, match="rename it"):
        wetgas.law("entrainment", source="a test", name="again", constants={"more": (1, 0, 2)})(lambda: 0.5)


def test_a_laws_own_exception_comes_through_from_any_thread(ceesi):
    wetgas.law("drag", source="a test", name="broken")(lambda reynolds: {}[reynolds])
    wetgas.law("drag", source="a test", name="negative")(lambda: -1)
    wetgas.law("drag", source="a test", name="misspelt")(lambda flow: flow.boar)

    with pytest.raises(KeyError):
        ceesi.predict(drag="broken")
    with pytest.raises(KeyError):
        ceesi.sweep(drag="broken", wlr=numpy.linspace(0, 1, 2000))
    with pytest.raises(wetgas.InputError, match="drag = -1"):
        ceesi.predict(drag="negative")
    with pytest.raises(AttributeError, match="the flow has no boar"):
        ceesi.predict(drag="misspelt")


@pytest.mark.parametrize(
    ("closure", "constants", "function", "words"),
    [
        ("darg", {}, lambda: 1, "did you mean drag?"),
        ("drag", {}, lambda re: 1, "cannot take re: this one may take flow, reynolds"),
        ("drag", {"k": 1}, lambda k: k, "its two limits"),
        ("drag", {"k": (5, 0, 1)}, lambda k: k, "from 0 to 1"),
    ],
)
def test_a_law_that_cannot_be_one_is_refused(closure, constants, function, words):
    with pytest.raises(wetgas.InputError) as caught:
        wetgas.law(closure, source="a test", name="refused", constants=constants)(function)
    assert words in str(caught.value)
