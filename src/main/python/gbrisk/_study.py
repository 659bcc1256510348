"""A case, and the commands that apply it."""

import json
import os
import tempfile
import warnings
import zipfile
from pathlib import Path
from typing import Any, Iterable, Mapping, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gbrisk import _launcher
from gbrisk._launcher import BadInputError, GbriskWarning
from gbrisk._result import Result

File = Union[str, "os.PathLike[str]"]


class Study:
    """A case, as the path of its YAML file or as a dict with the same keys.

    The paths in a dict start at the working directory. The case is checked at each call.
    `plugins` are folders of plugin jars.
    """

    def __init__(self, case: Union[File, Mapping[str, Any]], plugins: Iterable[File] = ()) -> None:
        self._text: Optional[str] = None
        if isinstance(case, Mapping):
            self._case = "-"
            self._text = json.dumps(case, indent=1, ensure_ascii=False, default=_plain)
        else:
            self._case = _path(case)
        self._plugins = [_path(folder) for folder in _listed(plugins)]

    def probabilities(
        self,
        stress: ArrayLike,
        *,
        region: Optional[ArrayLike] = None,
        normal: Optional[ArrayLike] = None,
        arrays: Optional[Mapping[str, ArrayLike]] = None,
    ) -> NDArray[np.float64]:
        """P for each row of an n × 6 array of xx, yy, zz, xy, yz and xz, in MPa.

        `region` holds names or ids of the case's regions, and `normal` the normals of the free
        surface. `arrays` has the arrays of the mesh that the case names, such as those of its
        strength factors. Each gives a value for every row, or one for all.
        """
        return self._evaluate(stress, region, normal, arrays, "P_overload")["P_overload"]

    def evaluate(
        self,
        stress: ArrayLike,
        *,
        region: Optional[ArrayLike] = None,
        normal: Optional[ArrayLike] = None,
        arrays: Optional[Mapping[str, ArrayLike]] = None,
    ) -> dict[str, NDArray[np.float64]]:
        """As `probabilities`, with every array that a map would get, such as each family's P."""
        return self._evaluate(stress, region, normal, arrays)

    def run(
        self,
        input: Optional[File] = None,
        output: Optional[File] = None,
        *,
        threads: Optional[int] = None,
        resume: bool = False,
    ) -> Result:
        """Writes the map, and returns its summary. The files replace those of the case."""
        options = _options(input=input, output=output, threads=threads, resume=resume)
        summary = self._call("run", options)
        page = Path(summary["case"]["output"]["file"]).with_suffix(".html")
        return Result(summary, page if "screened_step" in summary else None)

    def compare(
        self,
        *files: File,
        sweep: Optional[Mapping[str, Iterable[Any]]] = None,
        output: Optional[File] = None,
        threads: Optional[int] = None,
    ) -> Result:
        """Ranks result files, or the values of one key as in `{"threshold": [0.01, 0.02]}`."""
        sweeps = [f"{key}={','.join(map(str, values))}" for key, values in (sweep or {}).items()]
        options = _options(sweep=sweeps, output=output, threads=threads)
        ranking = self._call("compare", [*map(_path, files), *options])
        return Result(ranking, Path(ranking["page"]))

    def calibrate(
        self,
        *tables: File,
        family: Optional[str] = None,
        family_only: bool = False,
        region: Optional[str] = None,
        hold: Sequence[str] = (),
        free: Sequence[str] = (),
        confidence: Optional[float] = None,
        grain_axis: Optional[Sequence[float]] = None,
        normal: Optional[Sequence[float]] = None,
        plot: Optional[File] = None,
        save: Optional[File] = None,
    ) -> Result:
        """Fits a strength to tables of tests. The result's `strength` can go into a case."""
        options = _options(
            family=family,
            family_only=family_only,
            region=region,
            hold=_listed(hold),
            free=_listed(free),
            confidence=confidence,
            grain_axis=_vector(grain_axis),
            normal=_vector(normal),
            plot=plot,
            save=save,
        )
        return Result(self._call("calibrate", [*map(_path, tables), *options]))

    def _evaluate(
        self,
        stress: ArrayLike,
        region: Optional[ArrayLike],
        normal: Optional[ArrayLike],
        arrays: Optional[Mapping[str, ArrayLike]],
        only: Optional[str] = None,
    ) -> dict[str, NDArray[np.float64]]:
        given = {name: _numbers(name, values) for name, values in (arrays or {}).items()}
        given["stress"] = np.atleast_2d(_numbers("stress", stress))
        if normal is not None:
            given["normal"] = _numbers("normal", normal)
        if region is not None:
            names = np.asarray(region)
            given["region"] = names.astype(float if names.dtype.kind in "iuf" else str)
        with tempfile.TemporaryDirectory() as folder:
            table, results = Path(folder, "arrays.npz"), Path(folder, "results.npz")
            _save(table, given)
            try:
                self._call("points", [str(table), *_options(output=results, only=only)], depth=4)
            except BadInputError as error:
                message = str(error).replace(f"{table}: ", "").replace(f"{table}, ", "")
                raise BadInputError(message) from None
            with np.load(results) as found:
                return dict(found)

    def _call(self, command: str, arguments: list[str], depth: int = 3) -> dict[str, Any]:
        """A warning points at the line that is so many calls up."""
        options = _options(json=True, plugins=self._plugins)
        found, doubts = _launcher.call([command, self._case, *arguments, *options], self._text)
        for doubt in doubts:
            warnings.warn(doubt, GbriskWarning, stacklevel=depth)
        return found


def _save(file: Path, arrays: Mapping[str, NDArray[Any]]) -> None:
    """numpy.savez would take an array that is named "file" for its own argument."""
    with zipfile.ZipFile(file, "w") as archive:
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, array)


def _options(**values: Any) -> list[str]:
    options = []
    for name, value in values.items():
        option = "--" + name.replace("_", "-")
        if value is True:
            options.append(option)
        elif value is not None and value is not False:
            options += [
                f"{option}={one}" for one in (value if isinstance(value, list) else [value])
            ]
    return options


def _numbers(name: str, values: ArrayLike) -> NDArray[Any]:
    """A masked value is unknown, and a complex one is no stress at one moment."""
    try:
        if not np.iscomplexobj(values):
            if isinstance(values, np.ma.MaskedArray):
                return np.where(values.mask, np.nan, values.astype(float))
            return np.asarray(values, float)
    except (TypeError, ValueError):
        pass
    raise BadInputError(f"'{name}' is no array of real numbers.")


def _listed(values: Any) -> list[Any]:
    return [values] if isinstance(values, (str, os.PathLike)) else list(values)


def _vector(components: Optional[Sequence[float]]) -> Optional[str]:
    return None if components is None else ",".join(str(float(one)) for one in components)


def _path(file: File) -> str:
    return str(Path(file).expanduser().absolute())


def _plain(value: Any) -> Any:
    """What JSON does not know: paths, NumPy's arrays and numbers, and other mappings."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    raise BadInputError(f"A case cannot hold {value!r}. Give a number, a text, a list or a dict.")
