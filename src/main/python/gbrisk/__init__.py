"""Where and when the grain boundaries of a component will crack.

This package holds no physics. Each call starts the gbrisk program once, and returns its answer.
"""

from gbrisk._launcher import VERSION, BadInputError, GbriskError, GbriskWarning
from gbrisk._result import Result
from gbrisk._study import Study

__all__ = ["BadInputError", "GbriskError", "GbriskWarning", "Result", "Study"]
__version__ = VERSION
