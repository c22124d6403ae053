"""What is found of a structure: its weights, and if asked its periods, shears and drifts."""

from __future__ import annotations

from dataclasses import dataclass, field

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.imported.analysis import Reanalysis
from seisclause.mechanics.linear.imported.masses import Lumper, level_weights, nodal_masses
from seisclause.mechanics.linear.imported.mesh import mesh_of
from seisclause.mechanics.linear.imported.responses import StoreyGauges, StoreyResponse
from seisclause.mechanics.linear.imported.structure import Affects, Structure
from seisclause.messages import as_message

_MOST_SPECTRUM_MODES = 200


@dataclass
class Study:
    """`failure` says why there are no periods, where they were asked for."""

    structure: Structure
    base_weight: float
    storey_weights: list[float]
    modes_asked: int
    periods: list[float] = field(default_factory=list)
    responses: list[StoreyResponse] = field(default_factory=list)
    failure: str = ""

    @property
    def weight(self) -> float:
        """Of the seismic mass: that of the storeys, or the whole of a model that has none."""
        return sum(self.storey_weights) if self.storey_weights else self.base_weight

    @property
    def has_sound_periods(self) -> bool:
        """Whether there are periods, and nothing that is left out could change them."""
        return bool(self.periods) and self.structure.is_sound(Affects.PERIODS)


def _reanalyse(found: Study, lumper: Lumper, masses: Floats) -> None:
    structure, analysis = found.structure, Reanalysis(lumper, masses)
    # A spectrum takes as many modes as the model asks for, however few periods are wanted.
    for_spectra = min(structure.mode_count or 12, _MOST_SPECTRUM_MODES) if structure.spectrum_cases else 0
    modes = analysis.modes(max(found.modes_asked, for_spectra))
    gauges = StoreyGauges(analysis)
    kept = modes._replace(periods=modes.periods[:for_spectra], shapes=modes.shapes[:for_spectra])
    found.responses = [*gauges.static_responses(), *gauges.spectral_responses(kept)]
    found.periods = modes.periods[: found.modes_asked].tolist()


def study(structure: Structure, modes: int = 0) -> Study:
    """Weigh a structure, and re-analyse it if `modes` are wanted. What that leaves out joins its omissions."""
    lumper = Lumper(structure, mesh_of(structure))
    masses = nodal_masses(lumper)
    base_weight, *storey_weights = level_weights(structure, lumper.mesh, masses).tolist()
    found = Study(structure, base_weight, storey_weights, modes)
    if modes:
        try:
            _reanalyse(found, lumper, masses)
        except KernelError as error:
            found.failure = as_message(error)
    return found
