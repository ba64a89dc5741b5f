"""A Python function as a law of the flow model."""

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import jpype

from wetgas._errors import InputError
from wetgas._java import calls_java, java, law_failures

_Function = TypeVar("_Function", bound=Callable[..., float])


class Flow:
    """The flow where a law is asked, in SI. Read it inside the law, since it changes along the meter.

    It has the values of the library's LocalFlow, such as `bore` and `film_thickness`. It also has those of the pipe at
    the upstream tap, such as `liquid_viscosity` and `gas_weber`; `pipe_flow` has those alone.
    """

    __slots__ = ("_java",)

    def __init__(self, java: Any) -> None:
        self._java = java

    def __getattr__(self, name: str) -> Any:
        owner, method = self._java, _in_java(name)
        if not hasattr(owner, method) and hasattr(owner, "pipeFlow"):
            owner = owner.pipeFlow()
        if not hasattr(owner, method):
            raise AttributeError(f"the flow has no {name}: docs/tasks/python.md lists what it has")
        value = getattr(owner, method)()
        if isinstance(value, java("java.util.OptionalDouble")):
            value = value.getAsDouble()
        return float(value) if isinstance(value, float) else value if isinstance(value, int) else Flow(value)


@functools.cache
def _in_java(name: str) -> str:
    first, *others = name.split("_")
    return first + "".join(word.capitalize() for word in others)


class _Equation:
    """What Java calls. A law stays in the catalogue for good, so a function that is defined again is put in here."""

    def __init__(self, function: Callable[..., float], names: list[str], declared: object) -> None:
        self.names = names
        self.declared = declared
        self.use(function)

    def use(self, function: Callable[..., float]) -> None:
        parameters = inspect.signature(function).parameters.values()
        unknown = [one.name for one in parameters if one.name not in ("flow", *self.names) and one.default is one.empty]
        if unknown:
            raise InputError(
                f"a law cannot take {', '.join(unknown)}: this one may take flow, {', '.join(self.names)}".rstrip(", ")
            )
        self.places = [(one.name, self.names.index(one.name)) for one in parameters if one.name in self.names]
        self.takes_flow = any(one.name == "flow" for one in parameters)
        self.function = function

    def apply(self, numbers: Any, flow: Any) -> float:
        try:
            arguments = {name: numbers[place] + 0.0 for name, place in self.places}
            if self.takes_flow:
                arguments["flow"] = Flow(flow)
            return float(self.function(**arguments))
        except jpype.JException:
            raise
        except BaseException as error:
            law_failures.append(error)
            raise java("java.lang.IllegalStateException")("a law in Python has failed") from None


_equations: dict[tuple[str, str], _Equation] = {}


def law(
    closure: str,
    *,
    source: str,
    name: str | None = None,
    constants: Mapping[str, tuple[float, float, float]] | None = None,
) -> Callable[[_Function], _Function]:
    """Makes a function a law that any case can name.

        @wetgas.law("interfacial_shear", source="our rig", constants={"wave_factor": (300, 0, 3000)})
        def our_waves(relative_thickness, wave_factor):
            return 1 + wave_factor * relative_thickness

    The law is called by `name`, or else as the function is with hyphens: interfacial_shear="our-waves". Each constant
    has its usual value and its two limits, and is then an input that can be set, swept and fitted. The function takes,
    by name, any of its closure's arguments, its constants and `flow`.
    """

    def add(function: _Function) -> _Function:
        _add(closure, name or function.__name__.replace("_", "-"), source, dict(constants or {}), function)
        return function

    return add


@calls_java
def _add(closure: str, name: str, source: str, constants: dict[str, Any], function: Callable[..., float]) -> None:
    known = _equations.get((closure, name))
    if known is not None and known.declared != (source, constants):
        raise InputError(
            f"{closure} = {name} has another source or other constants already: rename it, or start Python again"
        )
    if known is not None:
        known.use(function)
        return
    declared = java("java.util.ArrayList")()
    for constant, numbers in constants.items():
        if not isinstance(numbers, tuple | list) or len(numbers) != 3:
            raise InputError(f"{constant} needs its usual value and its two limits, as in (300, 0, 3000)", constant)
        declared.add(java("closure.Law$Constant")(constant, *map(float, numbers)))
    laws = java("closure.script.ScriptLaw")
    equation = _Equation(function, [*map(str, laws.arguments(closure)), *constants], (source, constants))
    proxy = jpype.JProxy(java("closure.script.ScriptLaw$Equation"), inst=equation)
    java("closure.LawCatalogue").add(laws.of(closure, name, source, declared, proxy))
    _equations[closure, name] = equation
