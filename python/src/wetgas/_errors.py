"""What the package raises, and what it warns with."""


class WetgasError(Exception):
    """The base of the errors below. Each has the library's own message."""


class InputError(WetgasError, ValueError):
    """An input will not do. `quantity` names it, or is empty if no one input is at fault."""

    def __init__(self, message: str, quantity: str = "") -> None:
        super().__init__(message)
        self.quantity = quantity


class UnknownResultError(InputError, KeyError):
    """A result has no value of that name."""

    def __str__(self) -> str:
        return str(self.args[0])


class NoSolutionError(WetgasError, RuntimeError):
    """The inputs have no answer. `reason` is a word such as choked or not_converged."""

    def __init__(self, message: str, reason: str = "") -> None:
        super().__init__(message)
        self.reason = reason


class JavaNotFoundError(WetgasError, RuntimeError):
    """There is no Java, or only one that is too old."""


class WetgasWarning(UserWarning):
    """A reason to trust a result less, or a warning about how a table was read."""
