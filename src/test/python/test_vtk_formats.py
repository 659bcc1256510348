"""Real VTK writes results, gbrisk copies them, and real VTK must find the copies the same."""

import itertools
import json
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk, vtk_to_numpy

ROOT = Path(__file__).resolve().parents[3]
CORPUS = ROOT.parent / "shared" / "corpus"
KINDS = {
    "vtu": "UnstructuredGrid",
    "vtp": "PolyData",
    "vts": "StructuredGrid",
    "vtr": "RectilinearGrid",
    "vti": "ImageData",
}
INTEGERS = "int8 uint8 int16 uint16 int32 uint32 int64 uint64".split()
LEGACY_TYPES = {"char": "signed char", "long": "long long", "unsigned long": "unsigned long long"}
RANDOM = np.random.default_rng(1)


def named(name, values, array_type=None):
    array = numpy_to_vtk(np.ascontiguousarray(values), deep=True, array_type=array_type)
    array.SetName(name)
    return array


def texts(count):
    array = vtk.vtkStringArray()
    array.SetName("texts")
    for i in range(count):
        array.InsertNextValue(["a b", "", "50% <é>", "long " * 20][i % 4])
    return array


def with_arrays(mesh, bits_and_texts=True):
    for data, count in (
        (mesh.GetPointData(), mesh.GetNumberOfPoints()),
        (mesh.GetCellData(), mesh.GetNumberOfCells()),
    ):
        for kind in INTEGERS:
            limits = np.iinfo(kind)
            data.AddArray(named(kind, RANDOM.integers(limits.min, limits.max, (count, 2), kind)))
        stress = named("σ 100% 'S'", RANDOM.normal(size=(count, 6)))
        for i, name in enumerate(["S 11", "S22", "S33", "S12", "S13", "S23"]):
            stress.SetComponentName(i, name)
        data.SetTensors(stress)
        data.SetScalars(named("scalar", RANDOM.normal(size=count).astype("f4")))
        data.SetVectors(named("vector", RANDOM.normal(size=(count, 3))))
        data.SetNormals(named("normal", RANDOM.normal(size=(count, 3)).astype("f4")))
        data.SetTCoords(named("uv", RANDOM.random((count, 2))))
        data.SetGlobalIds(named("ids", np.arange(count), vtk.VTK_ID_TYPE))
        data.AddArray(named("vtkGhostType", (np.arange(count) % 2).astype("u1")))
        if bits_and_texts:
            bits = vtk.vtkBitArray()
            bits.SetName("bits")
            for i in range(count):
                bits.InsertNextValue(int(i % 3 == 0))
            data.AddArray(bits)
            data.AddArray(texts(count))
    mesh.GetFieldData().AddArray(named("load", np.array([[1.5, 2.5]])))
    mesh.GetFieldData().AddArray(texts(3))
    return mesh


def with_points(mesh, count):
    points = vtk.vtkPoints()
    points.SetData(named("Points", RANDOM.random((count, 3))))
    mesh.SetPoints(points)
    return mesh


def unstructured(points=64):
    grid = with_points(vtk.vtkUnstructuredGrid(), points)
    grid.InsertNextCell(vtk.VTK_QUADRATIC_TETRA, 10, range(10))
    faces = vtk.vtkIdList()
    for value in [4, 3, 5, 6, 7, 3, 5, 6, 8, 3, 5, 7, 8, 3, 6, 7, 8]:
        faces.InsertNextId(value)
    grid.InsertNextCell(vtk.VTK_POLYHEDRON, faces)
    grid.InsertNextCell(vtk.VTK_LAGRANGE_HEXAHEDRON, 64, range(64))
    grid.InsertNextCell(vtk.VTK_TRIANGLE, 3, [3, 1, 2])
    return grid


def poly_data():
    mesh = with_points(vtk.vtkPolyData(), 9)
    mesh.AllocateEstimate(8, 5)
    for cell_type, size in [(1, 1), (2, 3), (3, 2), (4, 4), (5, 3), (9, 4), (7, 5), (6, 6)]:
        mesh.InsertNextCell(cell_type, size, range(2, 2 + size))
    return mesh


def lattices(extent):
    sizes = [extent[i + 1] - extent[i] + 1 for i in (0, 2, 4)]
    curved = with_points(vtk.vtkStructuredGrid(), int(np.prod(sizes)))
    straight = vtk.vtkRectilinearGrid()
    for axis, size in zip("XYZ", sizes):
        getattr(straight, f"Set{axis}Coordinates")(named(axis, np.sort(RANDOM.random(size))))
    image = vtk.vtkImageData()
    image.SetOrigin(1, -2, 0.5)
    image.SetSpacing(0.5, 0.25, 2)
    for mesh in (curved, straight, image):
        mesh.SetExtent(extent)
    return {"vts": curved, "vtr": straight, "vti": image}


def every_kind(extent=(1, 4, 0, 2, -1, 1), **options):
    meshes = {"vtu": unstructured(), "vtp": poly_data(), **lattices(extent)}
    return {suffix: with_arrays(mesh, **options) for suffix, mesh in meshes.items()}


def xml_encodings():
    yield {"SetDataModeToAscii": ()}
    for (mode, base64), compressor, header, order in itertools.product(
        [("Binary", 1), ("Appended", 1), ("Appended", 0)],
        ["None", "ZLib", "LZ4", "LZMA"],
        ["UInt32", "UInt64"],
        ["LittleEndian", "BigEndian"],
    ):
        yield {
            f"SetDataModeTo{mode}": (),
            "SetEncodeAppendedData": (base64,),
            f"SetCompressorTypeTo{compressor}": (),
            f"SetHeaderTypeTo{header}": (),
            f"SetByteOrderTo{order}": (),
            "SetBlockSize": (512,),
        }


def write(writer, mesh, path, **settings):
    if mesh is not None:
        writer.SetInputData(mesh)
    writer.SetFileName(str(path))
    for setter, arguments in settings.items():
        getattr(writer, setter)(*arguments)
    assert writer.Write() == 1
    return path


def xml_writer(suffix, prefix=""):
    return getattr(vtk, f"vtkXML{prefix}{KINDS[suffix]}Writer")()


def read(path, everything=False):
    """The meshes of a file, in order; `everything` asks for all attributes of a legacy file."""
    head = path.read_bytes()[:400]
    if b'"Collection"' in head:
        entries = ElementTree.parse(path).iter("DataSet")
        return [mesh for entry in entries for mesh in read(path.parent / entry.get("file"))]
    if head.startswith(b"#"):
        reader = vtk.vtkDataSetReader() if everything else vtk.vtkUnstructuredGridReader()
        for kind in ["Scalars", "Vectors", "Tensors", "Fields"] if everything else []:
            getattr(reader, f"ReadAll{kind}On")()
    elif path.suffix == ".vtm":
        reader = vtk.vtkXMLMultiBlockDataReader()
    else:
        prefix = "P" if len(path.suffix) == 5 else ""
        reader = getattr(vtk, f"vtkXML{prefix}{KINDS[path.suffix[-3:]]}Reader")()
    reader.SetFileName(str(path))
    reader.Update()
    return leaves(reader.GetOutputDataObject(0))


def leaves(data):
    if not data.IsA("vtkCompositeDataSet"):
        return [data]
    found = []
    walk = data.NewIterator()
    walk.InitTraversal()
    while not walk.IsDoneWithTraversal():
        found.append(walk.GetCurrentDataObject())
        walk.GoToNextItem()
    return found


def values(array):
    if array.IsA("vtkStringArray") or array.IsA("vtkBitArray"):
        return np.array([array.GetValue(i) for i in range(array.GetNumberOfValues())])
    return vtk_to_numpy(array)


def description(array):
    kind = array.GetDataTypeAsString()
    names = [array.GetComponentName(i) or "" for i in range(array.GetNumberOfComponents())]
    return LEGACY_TYPES.get(kind, kind), names


def cells(mesh):
    """Each cell's type, points and, for a polyhedron, faces."""
    found = []
    ids = vtk.vtkIdList()
    for cell in range(mesh.GetNumberOfCells()):
        mesh.GetCellPoints(cell, ids)
        points = [ids.GetId(i) for i in range(ids.GetNumberOfIds())]
        if mesh.GetCellType(cell) == vtk.VTK_POLYHEDRON:
            mesh.GetFaceStream(cell, ids)
            points = sorted(points) + [ids.GetId(i) for i in range(ids.GetNumberOfIds())]
        found.append((mesh.GetCellType(cell), points))
    return found


def coordinates(mesh):
    return np.array([mesh.GetPoint(i) for i in range(mesh.GetNumberOfPoints())])


class VtkFormatsTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.log = vtk.vtkStringOutputWindow()
        vtk.vtkOutputWindow.SetInstance(self.log)

    def copy(self, jobs):
        """Copies each (input, output suffix) in one JVM; gives the outputs and the answers."""
        outputs = [self.folder / "out" / f"{i}.{suffix}" for i, (_, suffix) in enumerate(jobs)]
        classpath = f"{ROOT}/target/gbrisk-all.jar:{ROOT}/target/test-classes"
        answers = subprocess.run(
            ["java", "-cp", classpath, "org.gbrisk.io.CopyDriver"],
            input="".join(f"{job[0]}\t{output}\n" for job, output in zip(jobs, outputs)),
            stdout=subprocess.PIPE,
            encoding="utf-8",
            check=True,
        ).stdout.splitlines()
        self.assertEqual(len(answers), len(jobs))
        return outputs, answers

    def assert_copied(self, jobs):
        self.assertTrue(jobs)
        outputs, answers = self.copy(jobs)
        for (source, suffix), output, answer in zip(jobs, outputs, answers):
            with self.subTest(source=source.name, suffix=suffix):
                self.assertEqual(answer, "ok")
                originals = read(source, everything=True)
                logged = self.log.GetOutput()
                copies = read(output)
                self.assertEqual(self.log.GetOutput()[len(logged) :], "")
                self.assertEqual(len(copies), len(originals))
                for original, copy in zip(originals, copies):
                    self.assert_same(original, copy)
        return outputs

    def assert_same(self, original, copy):
        self.assertGreater(original.GetNumberOfPoints(), 0)
        points, topology = coordinates(original), cells(original)
        np.testing.assert_array_equal(coordinates(copy), points)
        self.assertEqual(cells(copy), topology)
        self.assert_arrays_kept(original.GetFieldData(), copy.GetFieldData())
        for getter in ("GetPointData", "GetCellData"):
            before, after = getattr(original, getter)(), getattr(copy, getter)()
            self.assert_arrays_kept(before, after)
            for role in range(vtk.vtkDataSetAttributes.NUM_ATTRIBUTES):
                if before.GetAbstractAttribute(role):
                    name = before.GetAbstractAttribute(role).GetName()
                    self.assertEqual(after.GetAbstractAttribute(role).GetName(), name)
            for array in filter(None, map(before.GetArray, range(before.GetNumberOfArrays()))):
                decoded = values(after.GetArray(f"decoded {array.GetName()}"))
                np.testing.assert_array_equal(decoded, values(array).astype(float))
        first_point = copy.GetPointData().GetArray("first 50 positions").GetTuple(1)
        np.testing.assert_allclose(first_point, points[1])
        first_cell = copy.GetCellData().GetArray("first 50 positions").GetTuple(0)
        np.testing.assert_allclose(first_cell, points[topology[0][1]].mean(axis=0), atol=1e-12)

    def assert_arrays_kept(self, before, after):
        for array in map(before.GetAbstractArray, range(before.GetNumberOfArrays())):
            kept = after.GetAbstractArray(array.GetName())
            self.assertIsNotNone(kept, array.GetName())
            self.assertEqual(description(kept), description(array), array.GetName())
            self.assertEqual(values(kept).tobytes(), values(array).tobytes(), array.GetName())

    def test_every_kind_in_every_xml_encoding(self):
        self.assert_copied(
            [
                (write(xml_writer(kind), mesh, self.folder / f"{i}.{kind}", **encoding), kind)
                for kind, mesh in every_kind().items()
                for i, encoding in enumerate(xml_encodings())
            ]
        )

    def test_every_kind_in_every_legacy_encoding(self):
        jobs = []
        for (kind, mesh), version, file_type in itertools.product(
            every_kind(extent=(0, 3, 0, 2, 0, 1)).items(), [42, 51], [vtk.VTK_ASCII, vtk.VTK_BINARY]
        ):
            path = self.folder / f"{kind}-{version}-{file_type}.vtk"
            name = "StructuredPoints" if kind == "vti" else KINDS[kind]
            writer = getattr(vtk, f"vtk{name}Writer")()
            write(writer, mesh, path, SetFileVersion=(version,), SetFileType=(file_type,))
            jobs += [(path, kind), (path, "vtk")]
        self.assert_copied(jobs)

    def test_every_kind_converts_to_an_unstructured_grid(self):
        extents = [(1, 4, 0, 2, -1, 1), (0, 3, 2, 2, 0, 2), (0, 0, 0, 2, 0, 3), (0, 0, 0, 4, 0, 0)]
        self.assert_copied(
            [
                (write(xml_writer(kind), mesh, self.folder / f"{i}.{kind}"), suffix)
                for i, extent in enumerate(extents)
                for kind, mesh in every_kind(extent).items()
                for suffix in ("vtu", "vtk", "pvd", "vtm")
            ]
        )

    def test_rotated_image(self):
        image = with_arrays(lattices((1, 3, 0, 2, 0, 1))["vti"])
        image.SetDirectionMatrix(0, -1, 0, 1, 0, 0, 0, 0, 1)
        path = write(xml_writer("vti"), image, self.folder / "rotated.vti")
        self.assert_copied([(path, "vti")])
        [output], _ = self.copy([(path, "vtu")])
        np.testing.assert_array_equal(coordinates(read(output)[0]), coordinates(image))

    def test_arrays_of_many_blocks(self):
        mesh = with_arrays(unstructured(points=20000), bits_and_texts=False)
        path = write(vtk.vtkUnstructuredGridWriter(), mesh, self.folder / "a.vtk", SetFileType=(2,))
        xml = write(xml_writer("vtu"), mesh, self.folder / "a.vtu", SetBlockSize=(1 << 21,))
        self.assert_copied([(path, "vtu"), (xml, "vtu"), (xml, "vtk")])

    def test_higher_order_hexahedra_of_old_files_keep_their_shape(self):
        path = write(xml_writer("vtu"), with_arrays(unstructured()), self.folder / "old.vtu")
        content = path.read_bytes()
        path.write_bytes(content.replace(b'version="2.2"', b'version="1.0"'))
        self.assertNotEqual(cells(read(path)[0]), cells(unstructured()))
        self.assert_copied([(path, "vtu"), (path, "vtk")])

    def test_pieces(self):
        wavelet = vtk.vtkRTAnalyticSource()
        wavelet.SetWholeExtent(0, 6, 0, 4, 0, 3)
        sources = {"vti": wavelet, "vtp": vtk.vtkSphereSource()}
        for kind, source in (
            ("vts", vtk.vtkImageDataToPointSet()),
            ("vtu", vtk.vtkDataSetTriangleFilter()),
        ):
            source.SetInputConnection(wavelet.GetOutputPort())
            sources[kind] = source
        jobs = []
        for kind, source in sources.items():
            for prefix, settings in (("", {}), ("P", {"SetEndPiece": (2,)})):
                writer = xml_writer(kind, prefix)
                writer.SetInputConnection(source.GetOutputPort())
                path = self.folder / f"pieces{prefix}.{prefix.lower()}{kind}"
                write(writer, None, path, SetNumberOfPieces=(3,), **settings)
                jobs += [(path, kind), (path, f"p{kind}"), (path, "pvd")]
        straight = every_kind(bits_and_texts=False)["vtr"]
        # VTK's parallel readers drop component names, which we keep.
        for data in (straight.GetPointData(), straight.GetCellData()):
            data.RemoveArray(data.GetTensors().GetName())
        path = write(xml_writer("vtr", "P"), straight, self.folder / "straight.pvtr")
        self.assert_copied(jobs + [(path, "vtr"), (path, "pvtr")])

    def test_blocks_keep_their_tree_and_names(self):
        inner, outer = vtk.vtkMultiBlockDataSet(), vtk.vtkMultiBlockDataSet()
        for i, mesh in enumerate(every_kind().values()):
            inner.SetBlock(i, mesh)
        for i, (name, block) in enumerate({"é": inner, "none": None, "b": unstructured()}.items()):
            outer.SetBlock(i, block)
            outer.GetMetaData(i).Set(vtk.vtkCompositeDataSet.NAME(), name)
        path = write(vtk.vtkXMLMultiBlockDataWriter(), outer, self.folder / "blocks.vtm")
        output, _ = self.assert_copied([(path, "vtm"), (path, "pvd")])

        def tree(file):
            entries = ElementTree.parse(file).iter()
            return [(each.tag, each.get("index"), each.get("name"), len(each)) for each in entries]

        gap = ("DataSet", "1", None, 0)
        self.assertEqual(tree(output)[2:], tree(path)[2:-1] + [gap] + tree(path)[-1:])

    def test_corpus(self):
        entries = json.loads((CORPUS / "manifest.json").read_text(encoding="utf-8"))
        jobs, malformed = [(CORPUS / "dolfinx" / "output_05.vtk", "pvd")], []
        for entry in entries:
            path = CORPUS / entry["path"]
            if entry["format"]["kind"].startswith(("XML", "legacy")):
                suffixes = {path.suffix[1:], "pvd"}
                suffixes |= {"vtu", "vtk"} if suffixes & {"vtu", "vtk"} else set()
                chosen = malformed if entry["role"] == "malformed" else jobs
                chosen += [(path, suffix) for suffix in sorted(suffixes)]
        self.assert_copied(jobs)
        self.assertTrue(malformed)
        for answer in self.copy(malformed)[1]:
            self.assertRegex(answer, r", (line|byte) \d+: .*array '(S|CauchyStressShifted)'")


if __name__ == "__main__":
    unittest.main()
