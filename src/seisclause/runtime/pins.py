"""An evaluation in which some values are held at given numbers, whatever their rules say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Mask, Values
from seisclause.runtime.frame import Frame
from seisclause.runtime.status import NodeValue, chosen


class Pin(NamedTuple):
    """Data to hold on the rows of a mask."""

    data: Values
    rows: Mask


class Pinned(Frame):
    """`pins` are by an entry's node. A pinned value does not count as `given`."""

    def __init__(self, like: Frame, pins: Mapping[int, Pin]) -> None:
        super().__init__(like.program, like.data)
        self.pins = pins

    def get(self, number: int) -> NodeValue:
        if number not in self.pins or number in self.values:
            return super().get(number)
        data, status = super().get(number)
        held, rows = self.pins[number]
        if len(rows) == self.layout(self.nodes[number].scope).size:
            data = np.where(rows, held, data)
            status = chosen(rows, None, status)
        self.values[number] = NodeValue(data, status)
        return self.values[number]
