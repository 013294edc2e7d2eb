"""Joints and connections in reinforced concrete to Eurocode 2.

    import fugenwerk
    result = fugenwerk.check("interface", **fugenwerk.example("interface") | {"V_Ed_kN": 300})
    print(result.status, result.values["a_s_req_cm2_m"])

The names in `__all__` are the public interface. Everything else in this package may change.
"""

from fugenwerk.api import Result, check, check_file, example, module_names
from fugenwerk.project import FileError
from fugenwerk.version import __version__

__all__ = ["FileError", "Result", "__version__", "check", "check_file", "example", "module_names"]
