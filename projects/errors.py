"""The one way that a state change says no."""


class Refused(Exception):
    """A request that cannot be carried out. The message is written for the person who made it.

    `field` names the input at fault, where there is one.
    """

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.field = field
