"""A plot of the audit record's shape as a picture."""

from __future__ import annotations

import io
import textwrap
import threading
import warnings
from typing import TYPE_CHECKING, Final

import numpy as np

from seisclause.audit.schema import Axis, Plot, Series
from seisclause.basics.arrays import Floats
from seisclause.basics.text import display_width
from seisclause.messages.words import in_language, word
from seisclause.reports.measures import conversion, scale, typeset_unit
from seisclause.reports.numbers import rounded
from seisclause.reports.terminal import printable
from seisclause.reports.typesetter import CHINESE_FONTS, typeset

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

AXES: Final = ("x", "y")
WIDTH = 6.4  # inches
PALETTE = ("#0b5cad", "#d55e00", "#00875f", "#a1478f", "#b8860b", "#4aa3d8", "#555555")
_drawing = threading.Lock()  # matplotlib's settings are global
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "seisclause",
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "text.parse_math": False,
    "text.usetex": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
}
_FAMILIES = ", ".join(f"'{family}'" for family in (*CHINESE_FONTS, "Libertinus Serif")) + ", sans-serif"
_MOST_IN_LEGEND = 12


def draw(plot: Plot, lang: str = "en", units: str = "tf", form: str = "svg") -> bytes:
    """The plot as `svg` or `png`, without its title. A PNG with Chinese text needs a font, or raises InputError."""
    import matplotlib

    with _drawing, matplotlib.rc_context(_STYLE), warnings.catch_warnings():  # type: ignore[arg-type]
        # The text stays text, for the viewer's fonts to draw; matplotlib's own font only measures it.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        text = io.StringIO()
        _figure(in_units(plot, units), lang).savefig(text, format="svg", metadata={"Date": None, "Creator": None})
    svg = text.getvalue()
    svg = svg[svg.index("<svg") :].replace("'DejaVu Sans'", _FAMILIES)
    if form == "svg":
        return svg.encode()
    page = '#set page(width: auto, height: auto, margin: 0pt)\n#image("plot.svg")'
    return typeset(page, {"plot.svg": svg}, format="png", ppi=180)


def in_units(plot: Plot, system: str) -> Plot:
    """The plot with its axes and numbers in a system of units."""
    made = plot.copy()
    series = [each.copy() for each in plot["series"]]
    for axis in AXES:
        unit, factor = conversion(plot[axis].get("unit") or "", system)
        [mark] = scale([plot[axis].get("mark")], factor)
        made[axis] = {**plot[axis], "unit": unit, "mark": mark}
        for each in series:
            each[axis] = scale(each[axis], factor)
    return {**made, "series": series}


def axis_title(axis: Axis, lang: str) -> str:
    """The title with its unit."""
    title = printable(in_language(axis.get("title"), lang))
    return f"{title} ({typeset_unit(axis['unit'])})" if axis.get("unit") else title


def series_title(series: Series, lang: str) -> str:
    """What the legend calls a series."""
    return printable(": ".join(filter(None, [series.get("name"), in_language(series.get("title"), lang)])))


def distinct(series: list[Series]) -> list[Series]:
    """Curves of one title that would hide each other as one, under all their names."""
    alike: dict[str, list[Series]] = {}
    for each in series:
        alike.setdefault(repr([each.get(key) for key in ("title", "style", "x", "y")]), []).append(each)
    return [
        {**same[0], "name": ", ".join(filter(None, (each.get("name") for each in same)))} for same in alike.values()
    ]


def _figure(plot: Plot, lang: str) -> Figure:
    from matplotlib.figure import Figure

    series = plot["series"] if "governs" in plot else distinct(plot["series"])
    labels = plot["y"].get("labels")
    titles = [series_title(each, lang) for each in series[:_MOST_IN_LEGEND]]
    if "governs" in plot:
        titles.append(word("governing", lang))
    columns = 2 if max(map(display_width, titles), default=0) < 44 else 1
    legend = 0.2 * -(-len(titles) // columns) + 0.05 if len(titles) > 1 and not labels else 0
    body = 0.3 * len(labels) + 0.2 if labels else 2.2
    height = body + legend + 0.75
    left = 0.52 if labels else 0.11
    figure = Figure(figsize=(WIDTH, height))
    axes = figure.add_axes((left, (legend + 0.5) / height, 0.97 - left, body / height))
    handles = [
        _series(axes, each, each.get("colour", PALETTE[n % len(PALETTE)]), bool(labels))
        for n, each in enumerate(series)
    ][:_MOST_IN_LEGEND]
    if "governs" in plot:
        handles.append(_envelope(axes, series, plot["governs"]))
    _axes(axes, plot, lang)
    if legend:
        place = (0.08, (legend + 0.05) / height)
        figure.legend(handles, titles, loc="upper left", bbox_to_anchor=place, ncols=columns, frameon=False)
    return figure


def _series(axes: Axes, series: Series, colour: str, is_labelled: bool) -> Artist:
    x, y = (np.array(series[axis], float) for axis in AXES)
    style = series.get("style", "line")
    if style == "bars":
        gaps = np.diff(np.unique(y[np.isfinite(y)]))
        thickness = 0.6 if is_labelled or not len(gaps) else 0.6 * gaps.min()
        bars = axes.barh(y, x, thickness, color=colour, alpha=0.75)
        return bars.patches[0]  # the legend shows one bar
    if style == "points":
        [line] = axes.plot(x, y, color=colour, linewidth=1.3, marker="o", markersize=4, linestyle="")
    else:
        [line] = axes.plot(x, y, color=colour, linewidth=1.3, linestyle="--" if style == "dashed" else "-")
    return line


def takeovers(series: list[Series], governs: str) -> tuple[Floats, list[tuple[float, float, str]]]:
    """The envelope of series that share their x, and each point at which another of them starts to govern."""
    sign = 1 if governs == "max" else -1
    x = np.array(series[0]["x"], float)
    curves = np.nan_to_num(sign * np.array([each["y"] for each in series], float), nan=-np.inf, neginf=-np.inf)
    best = curves.max(axis=0)
    changes = []
    leader = None
    for n in np.flatnonzero(np.isfinite(best)).tolist():
        if leader is None or curves[leader, n] < best[n] - 1e-5 * abs(best[n]):
            leader = int(curves[:, n].argmax())
            changes.append((float(x[n]), float(sign * best[n]), series[leader]["name"]))
    return np.where(np.isfinite(best), sign * best, np.nan), changes


def _envelope(axes: Axes, series: list[Series], governs: str) -> Artist:
    envelope, changes = takeovers(series, governs)
    labels: list[tuple[float, float, str]] = []
    along = np.array(series[0]["x"], float)
    room = 0.015 * (along[-1] - along[0])  # of a character
    for n, (x, y, name) in enumerate(changes):
        axes.plot([x], [y], marker="D" if n else "", markersize=4, color="black")
        if labels and x - labels[-1][0] < room * len(labels[-1][2]):
            x, y, before = labels.pop()
            name = f"{before} {name}"
        labels.append((x, y, f"{name} →"))
    for x, y, text in labels:
        axes.annotate(printable(text), (x, y), xytext=(3, 6), textcoords="offset points", size=7.5)
    axes.margins(y=0.14)
    return axes.plot(along, envelope, color="#f2c200", alpha=0.4, linewidth=6, zorder=1)[0]


def _axes(axes: Axes, plot: Plot, lang: str) -> None:
    x, y = plot["x"], plot["y"]
    axes.set_xlabel(axis_title(x, lang))
    axes.set_ylabel(axis_title(y, lang))
    axes.grid(color="#e2e2e2", linewidth=0.6, axis="x" if "labels" in y else "both")
    axes.set_axisbelow(True)
    for axis, line, along in ((x, axes.axvline, axes.get_xaxis_transform()), (y, axes.axhline, None)):
        if axis["mark"] is not None:
            line(axis["mark"], color="#333333", linewidth=0.9, linestyle=":")
            text = f"{rounded(axis['mark'])} {typeset_unit(axis['unit'])}".strip()
            if along:
                axes.text(axis["mark"], 1.02, text, transform=along, ha="center")
            else:
                axes.text(1, axis["mark"], text, transform=axes.get_yaxis_transform(), ha="right", va="bottom")
    if axes.dataLim.x0 >= 0 and axes.dataLim.x0 < 0.75 * axes.dataLim.x1:
        axes.set_xlim(left=0)
    if "labels" in y:
        texts = [
            "\n".join(textwrap.wrap(printable(label), 30 if lang == "zh" else 56, max_lines=2)) for label in y["labels"]
        ]
        axes.set_yticks(range(len(texts)), texts, size=7.5)
    elif axes.dataLim.y0 >= 0:
        axes.set_ylim(bottom=0)
    if y.get("downward"):
        axes.invert_yaxis()
