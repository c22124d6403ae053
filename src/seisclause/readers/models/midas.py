"""MIDAS's .mct and .mgt: geometry and supports."""

from __future__ import annotations

import math
import re

from seisclause.mechanics.linear.imported.structure import (
    TOLERANCE,
    Affects,
    FrameMember,
    RigidTie,
    ShellArea,
    Storey,
    Structure,
    StructureJoint,
)
from seisclause.messages import Message
from seisclause.readers.models.midas_loads import read_midas_loads
from seisclause.readers.models.midas_properties import read_midas_properties
from seisclause.readers.models.midas_text import MidasRow, MidasText
from seisclause.readers.models.source import Damaged, define, defined, is_number, lacking, unread

_ACTIVE = {"0": range(6), "1": (0, 2, 4), "2": (1, 2, 3), "3": (0, 1, 5), "4": range(5)}
_MASS_AXES = {"0": "", "1": "XYZ", "2": "XY", "3": "Z"}
_OWN_WAYS = (0, 2, 1, 3, 5, 4)  # of MIDAS's local x, y and z
_PINNED = frozenset({3, 4, 5, 10, 11})
_PLATES = {("PLATE", "1"): "thick", ("PLATE", "2"): "thin", ("PLATE", "3"): "thick", ("PLATE", "4"): "thin"}
_PLATES |= {("WALL", "1"): "membrane", ("WALL", "2"): "thick"}
_INERT = re.compile(
    r"^$|COLOR|DGN"
    r"|REBAR|GROUP|GRUP|PROJINFO|USE-STLD|^TDM-|DEPMATL|DESIGN|SPAN-INFO|SECTION MANAGER|WALLMARK|EIGEN-CTRL"
    r"|NAMED|GRID|^MEMBER$|^LENGTH$|K-FACTOR|LIMITSRATIO|DOMAIN|^CUTLINE|BLDG-CTRL|STORY-ECCEN"
)
_ONLY_LOADS = re.compile(
    r"^TDN-|TEMPER|PRESTRESS|^MV|MOVE|LANE|VEHICLE|VCLASS|^SM|SPLDCASE|^TH|TFUNC|^WIND|^SEIS|SPDISP"
)
_ONLY_STIFFNESS = re.compile("STAGE|OFFSET|LOCALAXIS|PANEL|PDEL|SPR|RLS|SCALE|SSF|STIFF|DIAP")


def _read_type(row: MidasRow, structure: Structure) -> None:
    structure.active = frozenset(defined(_ACTIVE, row.text(0), row.line))
    is_new = row.word(3) in ("YES", "NO")
    axes = defined(_MASS_AXES, row.text(2 if is_new else 1), row.line)
    structure.mass_source.element_axes = "" if is_new and row.word(4) == "NO" else axes
    structure.gravity = row.size(5 if is_new else 2, 0, 1)
    if not structure.gravity:
        raise lacking("GRAV", row.line)
    if is_new and row.word(1) == "2":
        structure.omit(unread("*STRUCTYPE iMASS=2"), Affects.PERIODS, row.line)


def _add_element(row: MidasRow, structure: Structure) -> None:
    name, kind, material, section = (row.text(index).upper() for index in range(4))
    if kind in ("BEAM", "TRUSS", "TENSTR", "COMPTR"):
        member = FrameMember(row.text(4), row.text(5), section, row.line, material)
        member.angle = math.radians(row.number(6)) if row.word(6) else 0.0
        member.releases = frozenset() if kind == "BEAM" else _PINNED
        define(structure.members, name, member, row.line)
        if kind in ("TENSTR", "COMPTR"):
            structure.omit(Message("{kind} is taken to act both ways", kind=kind), Affects.PERIODS, row.line)
    elif plate := "membrane" if kind == "PLSTRS" else _PLATES.get((kind, row.word(8))):
        joints = tuple(row.text(index) for index in range(4, 8) if row.text(index) != "0")
        define(structure.areas, name, ShellArea(joints, f"{section} {plate}", row.line, material), row.line)
    else:
        structure.omit(unread(f"*ELEMENT {kind}"), Affects.WEIGHT, row.line)


def _read_supports(text: MidasText, structure: Structure) -> None:
    for row in text.take("CONSTRAINT"):
        for name in text.listed(row):
            defined(structure.joints, name, row.line).held |= row.flags(1)
    for row in text.take("SPRING"):
        if row.word(1) != "LINEAR" and not is_number(row.text(1)):
            structure.omit(unread(f"*SPRING {row.word(1)}"), Affects.PERIODS, row.line)
            continue
        first = row.after_switches(2) if row.word(1) == "LINEAR" else 1
        sizes = [row.size(first + way, 1, -1 if way < 3 else 1) for way in range(6)]
        for name in text.listed(row):
            joint = defined(structure.joints, name, row.line)
            joint.springs = tuple(map(sum, zip(joint.springs, sizes, strict=True)))
            joint.held |= {way for way in range(6) if row.word(2 + way) == "YES"}


def _read_links(text: MidasText, structure: Structure) -> None:
    for row in text.take("ELASTICLINK"):
        kind = 2 if row.word(2).isalpha() else 3
        if row.word(kind) == "RIGID":
            structure.ties.append(RigidTie(row.text(kind - 2), row.text(kind - 1), frozenset(range(6)), row.line))
        else:
            structure.omit(unread(f"*ELASTICLINK {row.word(kind)}"), Affects.PERIODS, row.line)
    for row in text.take("RIGIDLINK"):
        ways = 1 if re.fullmatch("[01]{6}", row.text(1)) else 2
        structure.ties += [
            RigidTie(row.text(ways - 1), name, row.flags(ways), row.line) for name in text.listed(row, ways + 1)
        ]


def _read_releases(text: MidasText, structure: Structure) -> None:
    for start, end in text.pairs("FRAME-RLS"):
        first = start.after_switches(1)
        releases = {_OWN_WAYS[way] for way in start.flags(first)} | {6 + _OWN_WAYS[way] for way in end.flags(0)}
        for name in text.listed(start):
            defined(structure.members, name, start.line).releases |= releases
        if any(start.number(first + way) or end.number(way) for way in range(1, 7)):
            structure.omit(Message("a partial release is taken as a full one"), Affects.PERIODS, start.line)


def _read_storeys(text: MidasText, structure: Structure) -> None:
    rows = sorted(
        (rows[0] for rows in text.records("STORY", lambda row: not is_number(row.text(0)))),
        key=lambda row: row.number(1, 0, 1),
    )
    if not rows:
        structure.base_elevation = min((joint.point[2] for joint in structure.joints.values()), default=0.0)
        return
    structure.base_name, structure.base_elevation = rows[0].name(), rows[0].number(1, 0, 1)
    for below, row in zip(rows, rows[1:], strict=False):
        elevation = row.number(1, 0, 1)
        if (height := elevation - below.number(1, 0, 1)) <= 0:
            raise Damaged(row.line, Message("A storey must have a positive height."))
        structure.storeys.append(Storey(row.name(), elevation, height, row.line))
        for joint in structure.joints.values():
            if row.word(2) == "YES" and abs(joint.point[2] - elevation) < TOLERANCE:
                joint.diaphragm = row.name()


def _omit_the_rest(text: MidasText, structure: Structure) -> None:
    for command, rows in text.left.items():
        if not _INERT.search(command):
            affects = Affects.PERIODS if _ONLY_STIFFNESS.search(command) else Affects.WEIGHT
            structure.omit(
                unread(f"*{command}"), Affects.LOADS if _ONLY_LOADS.search(command) else affects, rows[0].line
            )


def read_midas(lines: list[str]) -> Structure:
    """The model in these lines."""
    text = MidasText(lines)
    versions, units = text.take("VERSION"), text.take("UNIT")
    if not units:
        raise lacking("*UNIT", 1)
    structure = Structure("MIDAS", versions[0].text(0) if versions else "", units[0].units)
    structure.mass_source.element_axes, structure.mass_source.with_self_weight = "", False
    for row in text.take("STRUCTYPE"):
        _read_type(row, structure)
    for row in text.take("NODE"):
        x, y, z = (row.number(index, 0, 1) for index in (1, 2, 3))
        define(structure.joints, row.text(0), StructureJoint((x, y, z), row.line), row.line)
    for row in text.take("ELEMENT"):
        _add_element(row, structure)
    read_midas_properties(text, structure)
    _read_supports(text, structure)
    _read_links(text, structure)
    _read_releases(text, structure)
    _read_storeys(text, structure)
    read_midas_loads(text, structure)
    _omit_the_rest(text, structure)
    return structure
