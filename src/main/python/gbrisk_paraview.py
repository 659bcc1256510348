"""The filter "Grain Boundary Risk" for ParaView. Load it under Tools, Manage Plugins.

The filter writes its input to a scratch folder, runs gbrisk on that, and adds the map's arrays.
"""

import json
import re
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any, Iterable
from xml.sax.saxutils import quoteattr

from paraview.modules.vtkPVVTKExtensionsIOCore import vtkPVDReader
from paraview.util.vtkAlgorithm import VTKPythonAlgorithmBase, smdomain, smproperty, smproxy
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkCompositeDataSet, vtkDataObject, vtkMultiBlockDataSet
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIOXML import vtkXMLMultiBlockDataWriter

sys.path.insert(0, str(Path(__file__).resolve().parent))

import gbrisk  # noqa: E402
from gbrisk import _launcher  # noqa: E402

LABEL = "Grain Boundary Risk"
UNCHOSEN = "Choose"
AS_NAMED = "As named, or assumed"
ORDERS = [AS_NAMED, "xx yy zz xy yz xz", "xx yy zz xy xz yz", "xx yy zz yz xz xy"]
SCHEMA = json.loads((_launcher.find().resolve().parent / "config/case.schema.json").read_bytes())
UNITS = SCHEMA["definitions"]["input"]["properties"]["unit"]["enum"]
MATERIALS = SCHEMA["properties"]["material"]["anyOf"][0]["enum"]

# The panel's own entries are hidden while a case file takes their place.
UNLESS_CASE = """<Hints><PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
    property="CaseFile" value=""/></Hints>"""


def entry(kind: str, name: str, default: object, text: str, domain: str = "") -> str:
    return f"""<{kind}VectorProperty name="{name}" command="Set{name}" number_of_elements="1"
        default_values="{default}">{domain}{UNLESS_CASE}<Documentation>{text}</Documentation>
        </{kind}VectorProperty>"""


def one_of(words: Iterable[str]) -> str:
    items = "".join(f"<String value={quoteattr(word)}/>" for word in words)
    return f'<StringListDomain name="list">{items}</StringListDomain>'


PANEL = [
    """<StringVectorProperty name="CaseFile" command="SetCaseFile" number_of_elements="1"
        default_values=""><FileListDomain name="files"/>
        <Hints><FileChooser extensions="yaml yml" file_description="gbrisk cases"/></Hints>
        <Documentation>A gbrisk case, in place of the entries below.</Documentation>
        </StringVectorProperty>""",
    f"""<StringVectorProperty name="Stress" command="SetInputArrayToProcess" number_of_elements="5"
        element_types="0 0 0 0 2" default_values_delimiter=";" default_values="0;0;0;0;Find it">
        <ArrayListDomain name="array_list" input_domain_name="tensor" none_string="Find it">
        <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ArrayListDomain>{UNLESS_CASE.replace("<Hints>", "<Hints><NoDefault/>")}
        <Documentation>The array that holds the stress.</Documentation></StringVectorProperty>""",
    entry("String", "Unit", UNCHOSEN, "Of the stress.", one_of([UNCHOSEN, *UNITS])),
    entry("String", "ComponentOrder", AS_NAMED, "Of the stress's six numbers.", one_of(ORDERS)),
    entry("String", "Material", "316L", "The crystal.", one_of(MATERIALS)),
    entry("Double", "Strength", 0, "Of the boundaries in MPa; with a shape, Weibull's scale."),
    entry("Double", "WeibullShape", 0, "The scatter of the strength. With 0 it is constant."),
    entry("Double", "Threshold", 0.01, "The share of overloaded boundaries that is tolerated."),
    entry(
        "Int",
        "ScreenSurface",
        1,
        "Judge the outer faces, with the grains at a free surface, and add the load margin.",
        '<BooleanDomain name="bool"/>',
    ),
]
TENSORS = """<InputArrayDomain name="tensor" number_of_components="4,6,9" optional="1"/>"""


def leaves(data: Any) -> list[tuple[str, Any]]:
    """The meshes in a data object that are not empty, each with the name of its block."""
    if not data.IsA("vtkCompositeDataSet"):
        return [("", data)] if data.IsA("vtkDataSet") and data.GetNumberOfPoints() else []
    if data.IsA("vtkPartitionedDataSetCollection"):
        return [
            (name_in(data.GetMetaData(i)), mesh)
            for i in range(data.GetNumberOfPartitionedDataSets())
            for _, mesh in leaves(data.GetPartitionedDataSet(i))
        ]
    found = []
    place = data.NewIterator()
    place.InitTraversal()
    while not place.IsDoneWithTraversal():
        name = name_in(place.GetCurrentMetaData())
        found += [(name, mesh) for _, mesh in leaves(place.GetCurrentDataObject())]
        place.GoToNextItem()
    return found


def name_in(metadata: Any) -> str:
    return str(metadata.Get(vtkCompositeDataSet.NAME()) or "") if metadata else ""


def copy_into(output: Any, given: Any) -> None:
    """Each mesh is a new object, so that arrays can be added without changing the input."""
    if not given.IsA("vtkCompositeDataSet"):
        output.ShallowCopy(given)
        return
    output.CopyStructure(given)
    output.GetFieldData().ShallowCopy(given.GetFieldData())
    place = given.NewIterator()
    place.InitTraversal()
    while not place.IsDoneWithTraversal():
        mesh = place.GetCurrentDataObject().NewInstance()
        mesh.ShallowCopy(place.GetCurrentDataObject())
        output.SetDataSet(place, mesh)
        place.GoToNextItem()


def write(meshes: list[tuple[str, Any]], file: Path) -> None:
    blocks = vtkMultiBlockDataSet()
    for index, (name, mesh) in enumerate(meshes):
        blocks.SetBlock(index, mesh)
        blocks.GetMetaData(index).Set(vtkCompositeDataSet.NAME(), name or f"block {index + 1}")
    writer = vtkXMLMultiBlockDataWriter()
    writer.SetInputData(blocks)
    writer.SetFileName(str(file))
    writer.SetCompressorTypeToNone()
    writer.SetHeaderTypeToUInt64()
    if not writer.Write():
        raise gbrisk.GbriskError(f"{file} cannot be written. Make room in that folder.")


def last_step(file: Path) -> list[Any]:
    reader = vtkPVDReader()
    reader.SetFileName(str(file))
    reader.UpdateInformation()
    reader.UpdateTimeStep((reader.GetOutputInformation(0).Get(Pipeline.TIME_STEPS()) or [0])[-1])
    return [mesh for _, mesh in leaves(reader.GetOutputDataObject(0))]


def take_arrays(mesh: Any, mapped: Any) -> None:
    """Also drops those of an earlier map, which would pass for this one's."""
    for place, kind in (("point", vtkDataObject.POINT), ("cell", vtkDataObject.CELL)):
        key = f"gbrisk_{place}_arrays"
        own = mesh.GetAttributes(kind)
        for name in listed(mesh.GetFieldData().GetAbstractArray(key)):
            own.RemoveArray(name)
        mesh.GetFieldData().RemoveArray(key)
        names = mapped.GetFieldData().GetAbstractArray(key)
        for name in listed(names):
            own.AddArray(mapped.GetAttributes(kind).GetArray(name))
        if names is not None:
            mesh.GetFieldData().AddArray(names)
            own.SetActiveScalars("P_ever" if "P_ever" in listed(names) else "P_overload")


def listed(names: Any) -> list[str]:
    if names is None:
        return []
    if names.IsA("vtkStringArray"):
        return [names.GetValue(i) for i in range(names.GetNumberOfValues())]
    return [name for name in vtk_to_numpy(names).tobytes().decode().split("\0") if name]


@smproxy.filter(name="GrainBoundaryRisk", label=LABEL)
@smproperty.xml("".join(PANEL))
@smproperty.input(name="Input")
@smdomain.xml(TENSORS)
@smdomain.datatype(dataTypes=["vtkDataSet"], composite_data_supported=True)
class GrainBoundaryRisk(VTKPythonAlgorithmBase):  # type: ignore[misc]
    """Maps the share of grain boundaries whose normal stress exceeds their strength."""

    def __init__(self) -> None:
        super().__init__(inputType="vtkDataObject", outputType="vtkDataObject")
        self.panel: dict[str, Any] = {}

    def __getattr__(self, method: str) -> Any:
        """ParaView hands over each entry of the panel through a method such as SetUnit."""
        if not any(f'command="{method}"' in xml for xml in PANEL):
            raise AttributeError(method)

        def store(value: object) -> None:
            self.panel[method.removeprefix("Set")] = value
            self.Modified()

        return store

    def RequestDataObject(self, request: Any, inputs: Any, outputs: Any) -> int:
        given, output = self.GetInputData(inputs, 0, 0), self.GetOutputData(outputs, 0)
        if output is None or not output.IsA(given.GetClassName()):
            outputs.GetInformationObject(0).Set(vtkDataObject.DATA_OBJECT(), given.NewInstance())
        return 1

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        output = self.GetOutputData(outputs, 0)
        copy_into(output, self.GetInputData(inputs, 0, 0))
        pipeline = inputs[0].GetInformationObject(0)
        window = vtkOutputWindow.GetInstance()
        with tempfile.TemporaryDirectory() as folder:
            try:
                summary = self.add_map(output, pipeline, Path(folder))
            except gbrisk.GbriskError as error:
                output.Initialize()
                scratch = re.escape(str(Path(folder, "input"))) + r"[^\s:,]*"
                text = re.sub(scratch, "the filter's input", str(error))
                window.DisplayErrorText(f"{LABEL}: {text}\n")
                return 1
        for warning in summary.warnings:
            window.DisplayWarningText(f"{LABEL}: {warning}\n")
        if "verdict" in summary:
            verdict = vtkStringArray()
            verdict.SetName("verdict")
            verdict.InsertNextValue(summary.verdict)
            output.GetFieldData().AddArray(verdict)
            # ParaView prints plain text in green.
            show = window.DisplayText if summary.verdict == "below" else window.DisplayWarningText
            show(f"{LABEL}: the verdict on what is shown is '{summary.verdict}'.\n")
        return 1

    def add_map(self, output: Any, pipeline: Any, folder: Path) -> gbrisk.Result:
        if pipeline.Get(Pipeline.UPDATE_NUMBER_OF_PIECES()) > 1:
            raise gbrisk.GbriskError("a parallel server splits the mesh. Use one process.")
        meshes = leaves(output)
        if not meshes:
            raise gbrisk.GbriskError("the input has no mesh. Check the filters before this one.")
        study = gbrisk.Study(self.panel.get("CaseFile") or self.case())
        write(meshes, folder / "input.vtm")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gbrisk.GbriskWarning)
            summary = study.run(folder / "input.vtm", folder / "map.pvd")
        if "max_P_ever" in summary and len(pipeline.Get(Pipeline.TIME_STEPS()) or []) > 1:
            raise gbrisk.GbriskError(
                "the case is a time study, but a filter sees one step of its input at a time. Run"
                " it with 'gbrisk run', and open the result."
            )
        maps = last_step(folder / "map.pvd")
        sizes = [mesh.GetNumberOfPoints() for _, mesh in meshes]
        if [mapped.GetNumberOfPoints() for mapped in maps] != sizes:
            raise gbrisk.GbriskError("ParaView cannot read the map back. Please report this.")
        for (_, mesh), mapped in zip(meshes, maps):
            take_arrays(mesh, mapped)
        return summary

    def case(self) -> dict[str, Any]:
        panel = self.panel
        if panel["Unit"] == UNCHOSEN or not panel["Strength"] > 0:
            raise gbrisk.GbriskError("choose the Unit and give a Strength, or name a Case File.")
        reading: dict[str, Any] = {"unit": panel["Unit"]}
        array = self.GetInputArrayInformation(0)
        if array.Get(vtkDataObject.FIELD_NAME()) not in (None, "", "Find it"):
            on_cells = array.Get(vtkDataObject.FIELD_ASSOCIATION()) == vtkDataObject.CELL
            reading["stress"] = array.Get(vtkDataObject.FIELD_NAME())
            reading["association"] = "cell" if on_cells else "point"
        if panel["ComponentOrder"] != AS_NAMED:
            reading["order"] = panel["ComponentOrder"].split()
        strength = {"law": "constant", "value": panel["Strength"]}
        if panel["WeibullShape"]:
            strength = {
                "law": "weibull",
                "scale": panel["Strength"],
                "shape": panel["WeibullShape"],
            }
        case = {
            "input": reading,
            "material": panel["Material"],
            "model": {"type": "aggregate"},
            "boundaries": [{"planes": "random", "strength": strength}],
            "threshold": panel["Threshold"],
        }
        if panel["ScreenSurface"]:
            case |= {"screening": {"surface": "all"}, "grains": {"at_surface": True}}
        return case
