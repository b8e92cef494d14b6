"""Cuts job.nc in the working folder with FreeCAD's Path simulator; writes peer.stl and usage.json.

Arguments: the blank's three sizes, the tool's shape and radius, and the resolution.
"""
import json
import resource
import sys

sys.path.append('/usr/lib/freecad-python3/lib')
import FreeCAD as App
import Mesh
import Part
import Path
import PathSimulator

length, width, height = map(float, sys.argv[1:4])
shape, radius, resolution = sys.argv[4], float(sys.argv[5]), float(sys.argv[6])


def cutter():
    if shape == 'flat':
        return Part.makeCylinder(radius, height + 5)
    equator = App.Vector(0, 0, radius)
    shank = Part.makeCylinder(radius, height + 5, equator)
    return Part.makeSphere(radius, equator).fuse(shank).removeSplitter().Solids[0]


sim = PathSimulator.PathSim()
corner = App.Vector(-length / 2, -width / 2, -height)
sim.BeginSimulation(Part.makeBox(length, width, height, corner), resolution)
sim.SetToolShape(cutter(), 0.05)

pose = App.Placement()
pose.Base = App.Vector(0, 0, 60)
with open('job.nc') as program:
    for command in Path.Path(program.read()).Commands:
        pose = sim.ApplyCommand(pose, command)

stock = Mesh.Mesh()
for piece in sim.GetResultMesh():
    stock.addMesh(piece)
stock.write('peer.stl')

used = resource.getrusage(resource.RUSAGE_SELF)
with open('usage.json', 'w') as usage:
    json.dump({'cpuS': used.ru_utime + used.ru_stime, 'peakMb': used.ru_maxrss / 1024}, usage)
