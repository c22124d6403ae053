"""SAC and miniSEED, through ObsPy."""

from __future__ import annotations

import io
import re
import warnings
from typing import Any

import numpy as np

from seisclause.basics.errors import KernelError, cause_of
from seisclause.basics.files import Attachment
from seisclause.messages import Message
from seisclause.readers.accelerograms.directions import component_needed, directions_of, require_direction
from seisclause.readers.accelerograms.samples import (
    Samples,
)

_MINISEED = re.compile(rb"[0-9 \0]{6}[DRQM][ \0].{12,56}\0|MS\x03", re.DOTALL)
_SAC_HEADER_BYTES = 632
_SAC_VERSION = slice(304, 308)
_SAC_VERSIONS = [version.to_bytes(4, order) for version in (6, 7) for order in ("little", "big")]
# Values of SAC's IFTYPE and IDEP.
_TIME_SERIES, _DISPLACEMENT, _VELOCITY, _ACCELERATION, _VOLTS = 1, 6, 7, 8, 50
# The second letter of a SEED channel: a seismometer or a geophone, which measure velocity.
_VELOCITY_SENSORS = ("H", "P")


def format_of(data: bytes) -> str | None:
    """ObsPy's name for the format of these bytes, if it is one of the two."""
    if _MINISEED.match(data):
        return "MSEED"
    return "SAC" if len(data) >= _SAC_HEADER_BYTES and data[_SAC_VERSION] in _SAC_VERSIONS else None


def read(file: Attachment, component: str | None) -> Samples:
    """One channel. Neither format has a unit to rely on: SAC's is nm/s² by its manual, and seldom so in files."""
    trace = _chosen(file.name, _traces(file), component)
    stats = trace.stats
    sac = stats.get("sac", {})
    kind = sac.get("idep")
    is_seismometer = len(stats.channel) == 3 and stats.channel[1] in _VELOCITY_SENSORS and kind != _ACCELERATION
    is_even_series = sac.get("iftype", _TIME_SERIES) == _TIME_SERIES and sac.get("leven", True)
    if kind in (_DISPLACEMENT, _VELOCITY) or is_seismometer or not is_even_series or trace.data.dtype.kind not in "if":
        raise KernelError(Message("{place}: this is not a record of acceleration.", place=f"{file.name} ({trace.id})"))
    values = np.asarray(trace.data, float)
    if not np.isfinite(values).all():
        raise KernelError(Message("{name} has samples that are not numbers.", name=file.name))
    are_counts = kind == _VOLTS or not (values % 1).any()
    return Samples(values, None, float(f"{stats.delta:.7g}"), are_counts)


def _traces(file: Attachment) -> list[Any]:
    with warnings.catch_warnings(record=True) as complaints:
        warnings.simplefilter("always")
        try:
            import obspy
        except ImportError:
            raise KernelError(
                Message(
                    "{name} is SAC or miniSEED, which needs the extra [obspy]. Install it with: pip install obspy",
                    name=file.name,
                )
            ) from None
        try:
            # Left to guess the format, ObsPy would try pickle too.
            stream = obspy.read(io.BytesIO(file.data), format=format_of(file.data), check_compression=False)
            stream.merge(method=-1)
        except Exception as error:  # ObsPy raises many kinds, and bare ones
            raise _damaged(file.name, cause_of(error)) from None
    for complaint in complaints:
        if complaint.category.__name__ == "InternalMSEEDWarning":  # it skips what it cannot read
            raise _damaged(file.name, str(complaint.message).partition("\n")[0].rstrip("."))
    lengths = [trace.stats.mseed.record_length for trace in stream if "mseed" in trace.stats]
    if not stream or len(file.data) % min(lengths, default=1):
        raise _damaged(file.name, Message("it is cut short"))
    return list(stream)


def _damaged(name: str, cause: str) -> KernelError:
    return KernelError(Message("{name} cannot be read as SAC or miniSEED: {cause}.", name=name, cause=cause))


def _chosen(name: str, traces: list[Any], component: str | None) -> Any:
    channels = sorted({trace.stats.channel for trace in traces})
    if len(channels) == 1:
        require_direction(channels[0], component, name)
    else:
        wanted = (component or "").strip().upper()
        matching = [channel for channel in channels if wanted and wanted in (channel, directions_of(channel))]
        if len(matching) != 1:
            raise component_needed(name, channels)
        traces = [trace for trace in traces if trace.stats.channel == matching[0]]
    if len(sensors := sorted({trace.id for trace in traces})) > 1:
        raise KernelError(
            Message("{name} holds the sensors {sensors}. Keep one.", name=name, sensors=", ".join(sensors))
        )
    if len(traces) > 1:
        end = min(trace.stats.endtime for trace in traces)
        raise KernelError(Message("{name} has a gap or an overlap at {time}.", name=name, time=end))
    return traces[0]
