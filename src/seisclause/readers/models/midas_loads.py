"""The masses, loads, spectra and combinations of a MIDAS model."""

from __future__ import annotations

from itertools import pairwise

from seisclause.mechanics.linear.imported.structure import (
    Affects,
    AreaLoad,
    JointLoad,
    LoadCombination,
    LoadPattern,
    MemberLoad,
    ShellArea,
    SpectrumFunction,
    Structure,
)
from seisclause.readers.models.midas_text import MidasRow, MidasText
from seisclause.readers.models.source import define, defined, is_number, unread

_GLOBAL = {"GX": ("X", 1.0), "GY": ("Y", 1.0), "GZ": ("Z", 1.0)}
_ON_MEMBERS = _GLOBAL | {"LX": ("1", 1.0), "LY": ("3", -1.0), "LZ": ("2", 1.0)}
_ON_AREAS = _GLOBAL | {"LZ": ("3", 1.0)}


def _pattern(row: MidasRow, structure: Structure) -> LoadPattern:
    return defined(structure.patterns, row.case, row.line)


def _groups(rows: list[MidasRow], size: int) -> list[tuple[MidasRow, int]]:
    """Where each group of so many fields starts."""
    return [(row, first) for row in rows for first in range(0, len(row.fields), size) if row.fields[first]]


def _read_masses(text: MidasText, structure: Structure) -> None:
    source = structure.mass_source
    if rows := text.take("LOADTOMASS"):
        source.load_axes, source.line = rows[0].word(0), rows[0].line
        source.patterns = {row.text(first): row.number(first + 1) for row, first in _groups(rows[1:], 2)}
        if "NO" in map(str.upper, rows[0].fields):
            structure.omit(unread("*LOADTOMASS NO"), Affects.WEIGHT, rows[0].line)
    for row in text.take("NODALMASS"):
        amounts = [row.size(1 + way, 1, -1 if way < 3 else 1) for way in range(6)]
        for name in text.listed(row):
            joint = defined(structure.joints, name, row.line)
            joint.mass = tuple(map(sum, zip(joint.mass, amounts, strict=True)))


def _on_members(row: MidasRow, names: list[str], structure: Structure) -> None:
    kind, direction = row.word(2), row.word(3)
    if kind not in ("UNILOAD", "CONLOAD") or direction not in _ON_MEMBERS or row.word(4) == "YES":
        structure.omit_load(row.case, unread(f"*BEAMLOAD {kind} {direction} bPROJ={row.word(4)}"), row.line)
        return
    (axis, sign), first = _ON_MEMBERS[direction], 10 if row.word(5) in ("YES", "NO") else 5
    per_length = -1 if kind == "UNILOAD" else 0
    points = [(row.number(at), sign * row.number(at + 1, 1, per_length)) for at in range(first, first + 8, 2)]
    if per_length:
        parts = [(start, end, near, far) for (start, near), (end, far) in pairwise(points) if end > start]
    else:
        parts = [(place, place, force, force) for place, force in points if force]
    _pattern(row, structure).on_members += [MemberLoad(name, axis, *part, row.line) for name in names for part in parts]


def _on_areas(row: MidasRow, names: list[str], structure: Structure) -> None:
    is_plain = (row.word(2), row.word(3), row.word(8)) == ("PLATE", "FACE", "NO") and row.word(4) in _ON_AREAS
    if not is_plain or not row.number(9):
        structure.omit_load(row.case, unread(f"*PRESSURE {row.word(2)} {row.word(3)} {row.word(4)}"), row.line)
        return
    axis, _ = _ON_AREAS[row.word(4)]
    _pattern(row, structure).on_areas += [AreaLoad(name, axis, row.number(9, 1, -2), row.line) for name in names]


def _read_floor_loads(text: MidasText, structure: Structure) -> None:
    """Each floor load becomes an area with no section."""
    kinds = {head.text(0): _groups([row], 3) for head, row in text.pairs("FLOADTYPE")}
    for row in text.take("FLOORLOAD"):
        loads, has_ways = defined(kinds, row.text(0), row.line), row.word(1) in ("1", "2")
        at_direction, at_nodes = (6, 12) if has_ways else (2, 6)
        nodes = tuple(name for name in row.fields[at_nodes:] if name)
        name, direction = f"*FLOORLOAD {row.line}", row.word(at_direction)
        define(structure.areas, name, ShellArea(nodes, "", row.line), row.line)
        is_plain = direction in _ON_AREAS and row.word(at_direction + 1) == "NO" and not (has_ways and row.number(5))
        for load, first in loads:
            pattern = defined(structure.patterns, load.text(first), load.line)
            if is_plain:
                pattern.on_areas.append(
                    AreaLoad(name, _ON_AREAS[direction][0], load.number(first + 1, 1, -2), row.line)
                )
            else:
                structure.omit_load(load.text(first), unread("*FLOORLOAD bPROJ, SBUW"), row.line)


def _spectrum(rows: list[MidasRow], structure: Structure) -> None:
    """Its values are made m/s². One of velocities or displacements, or scaled to a peak, is left out."""
    head = rows[0]
    if head.word(1) not in ("1", "2") or head.word(2) != "0":
        structure.omit(unread(f"*SFUNCTION {head.name()}"), Affects.LOADS, head.line)
        return
    scale = head.number(3, 0, 1) * (head.number(4) if head.word(1) == "1" else 1.0)
    points = _groups([row for row in rows[1:] if is_number(row.text(0))], 2)
    periods, values = [row.size(at) for row, at in points], [scale * row.number(at + 1) for row, at in points]
    structure.spectra[head.name()] = SpectrumFunction(head.line, head.size(5), periods, values)


def _read_cases(text: MidasText, structure: Structure) -> None:
    for rows in text.records("SFUNCTION", lambda row: row.word(0).startswith("FUNC")):
        _spectrum(rows, structure)
    for head, *rows in text.records("LOADCOMB", lambda row: row.word(0).startswith("NAME")):
        terms = [(row.text(first + 1), row.number(first + 2)) for row, first in _groups(rows, 3)]
        kind = {"0": "Add", "1": "Envelope", "2": "ABS", "3": "SRSS"}.get(head.word(4), "")
        name = head.name() if head.name() not in structure.combinations else f"{head.name()} ({head.word(1)})"
        structure.combinations[name] = LoadCombination(kind, head.line, terms)


def read_midas_loads(text: MidasText, structure: Structure) -> None:
    """Add all that acts on the structure."""
    for row in text.take("STLDCASE"):
        define(structure.patterns, row.text(0), LoadPattern(row.word(1), row.line), row.line)
    _read_masses(text, structure)
    for row in text.take("SELFWEIGHT"):
        _pattern(row, structure).self_weight -= row.number(2)
        if row.number(0) or row.number(1):
            structure.omit(unread("*SELFWEIGHT X, Y"), Affects.LOADS, row.line)
    for row in text.take("CONLOAD"):
        forces = tuple(row.number(1 + way, 1, way // 3) for way in range(6))
        _pattern(row, structure).on_joints += [JointLoad(name, forces, row.line) for name in text.listed(row)]
    for row in text.take("BEAMLOAD"):
        _on_members(row, text.listed(row), structure)
    for row in text.take("PRESSURE"):
        _on_areas(row, text.listed(row), structure)
    _read_floor_loads(text, structure)
    _read_cases(text, structure)
