"""VTK's side of filters.mjs: the same jobs on the same datasets, on one thread. Prints milliseconds as JSON."""
import json
import sys
import time

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkPoints, vtkSMPTools
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPlane, vtkPolyData, vtkStructuredGrid, vtkUnstructuredGrid
from vtkmodules.vtkFiltersCore import vtkContourFilter, vtkCutter, vtkFeatureEdges, vtkPlaneCutter
from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter, vtkGeometryFilter

vtkSMPTools.SetBackend("Sequential")
folder = sys.argv[1]
order = json.loads(sys.argv[2])


def load():
    points = vtkPoints()
    points.SetData(numpy_to_vtk(np.fromfile(f"{folder}/positions", "f8").reshape(-1, 3), deep=True))
    if "size" in order:
        data = vtkStructuredGrid()
        data.SetDimensions(*order["size"])
    else:
        cells = vtkCellArray()
        corners = np.fromfile(f"{folder}/connectivity", "u4").astype("i8")
        cells.SetData(order["corners"], numpy_to_vtkIdTypeArray(corners, deep=True))
        if order["corners"] == 3:
            data = vtkPolyData()
            data.SetPolys(cells)
        else:
            data = vtkUnstructuredGrid()
            data.SetCells(10, cells)
    data.SetPoints(points)
    field = numpy_to_vtk(np.fromfile(f"{folder}/field", "f8"), deep=True)
    field.SetName("f")
    data.GetPointData().SetScalars(field)
    return data


def plane():
    normal = np.array(order["plane"][:3])
    return vtkPlane(normal=normal, origin=-order["plane"][3] * normal / normal.dot(normal))


def contour():
    made = vtkContourFilter(compute_normals=True)
    made.SetValue(0, order["value"])
    return made


# Where VTK has two filters for a job, the faster counts.
FILTERS = {
    "outer faces": [vtkGeometryFilter, vtkDataSetSurfaceFilter],
    "slice": [lambda: vtkCutter(cut_function=plane()), lambda: vtkPlaneCutter(plane=plane(), build_tree=False)],
    "iso-surface": [contour],
    "feature edges": [vtkFeatureEdges],
}


def milliseconds(make):
    runs = []
    for _ in range(order["runs"]):
        made = make()
        made.SetInputData(load())
        start = time.process_time()
        made.Update()
        runs.append(1000 * (time.process_time() - start))
    return sorted(runs)[len(runs) // 2]


print(json.dumps({job: min(map(milliseconds, FILTERS[job])) for job in order["jobs"]}))
