"""VTK's side of beside-vtk.mjs: `write FOLDER SCALE [NAME...]` makes files, and `read FILE [Q]` prints the seconds to read one."""
import sys
import time

import numpy
from vtkmodules import vtkCommonCore, vtkCommonDataModel, vtkIOCGNSReader, vtkIOLegacy, vtkIOParallel, vtkIOXML
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray

vtkCommonCore.vtkSMPTools.Initialize(1)


def fill(dataset, side):
    """Gives a dataset the nodes of a bent cube, a scalar and a vector, all in double precision."""
    z, y, x = (each.ravel() for each in numpy.meshgrid(*[numpy.linspace(0, 1, side)] * 3, indexing="ij"))
    points = vtkCommonCore.vtkPoints()
    points.SetData(numpy_to_vtk(numpy.stack([x + 0.1 * numpy.sin(3 * y), y + 0.1 * x * z, z], axis=1), deep=True))
    dataset.SetPoints(points)
    for name, values in [("p", numpy.sin(7 * x) * y + z), ("v", numpy.stack([y * z, numpy.cos(x + z), x - y], axis=1))]:
        array = numpy_to_vtk(values, deep=True)
        array.SetName(name)
        dataset.GetPointData().AddArray(array)
    return dataset


def block(scale):
    side = round((10e6 * scale) ** (1 / 3) + 0.5)
    grid = vtkCommonDataModel.vtkStructuredGrid()
    grid.SetDimensions(side, side, side)
    return fill(grid, side)


def tetrahedra(scale):
    side = round((5e6 * scale / 6) ** (1 / 3) + 1.5)
    first = numpy.arange(side**3).reshape(side, side, side)[:-1, :-1, :-1].ravel()
    i, j, k = 1, side, side * side
    corners = [[0, a, a + b, i + j + k] for a, b in [(i, j), (i, k), (j, i), (j, k), (k, i), (k, j)]]
    cells = vtkCommonDataModel.vtkCellArray()
    points = (first[:, None] + numpy.ravel(corners)).ravel()
    cells.SetData(*(numpy_to_vtkIdTypeArray(each, deep=True) for each in [numpy.arange(0, len(points) + 1, 4), points]))
    grid = vtkCommonDataModel.vtkUnstructuredGrid()
    grid.SetCells(numpy_to_vtk(numpy.full(len(points) // 4, vtkCommonDataModel.VTK_TETRA, numpy.uint8), deep=True), cells)
    return fill(grid, side)


def write(dataset, path):
    """The name tells the encoding, as in `tets.zlib.vtu`."""
    encoding, kind = path.split(".")[-2:]
    if kind == "vtk":
        writer = vtkIOLegacy.vtkDataSetWriter()
        writer.SetFileTypeToBinary()
    else:
        writer = vtkIOXML.vtkXMLDataSetWriter()
        writer.SetHeaderTypeToUInt64()
        writer.SetCompressorType({"zlib": 1, "lz4": 2, "lzma": 3}.get(encoding, 0))
        writer.SetCompressionLevel(1 if encoding == "lzma" else 5)
        writer.SetDataMode({"text": 0, "base64": 1}.get(encoding, 2))
        writer.SetEncodeAppendedData(encoding == "zlib")
    writer.SetInputData(dataset)
    writer.SetFileName(path)
    writer.Write()


def reader_of(path, solution=None):
    kind = path.split(".")[-1]
    if kind == "xyz":
        reader = vtkIOParallel.vtkMultiBlockPLOT3DReader()
        reader.AutoDetectFormatOn()
        reader.SetQFileName(solution)
        for function in [110, 112, 200]:  # Pressure, Mach number and velocity, which Triptych derives too.
            reader.AddFunction(function)
    else:
        readers = {
            "vtk": vtkIOLegacy.vtkDataSetReader,
            "vtu": vtkIOXML.vtkXMLUnstructuredGridReader,
            "vts": vtkIOXML.vtkXMLStructuredGridReader,
            "cgns": vtkIOCGNSReader.vtkCGNSReader,
        }
        reader = readers[kind]()
    reader.SetFileName(path)
    if kind == "cgns":
        reader.UpdateInformation()
        reader.EnableAllPointArrays()
    return reader


if sys.argv[1] == "write":
    folder, scale, *names = sys.argv[2:]
    for prefix, make in [("block", block), ("tets", tetrahedra)]:
        own = [name for name in names if name.startswith(prefix)]
        made = own and make(float(scale))
        for name in own:
            write(made, f"{folder}/{name}")
else:
    start, processor = time.perf_counter(), time.process_time()
    reader = reader_of(*sys.argv[2:])
    reader.Update()
    times = time.perf_counter() - start, time.process_time() - processor
    print(f'{{"seconds":{times[0]},"processor":{times[1]},"points":{reader.GetOutputDataObject(0).GetNumberOfPoints()}}}')
