"""JUnit XML: a suite for each clause and a test for each check, and for each value that the verdict waits for.

What is open is an error rather than skipped, so that a pipeline shows green only where the verdict is `pass`.
"""

from __future__ import annotations

from xml.etree import ElementTree

from seisclause.audit.schema import Record
from seisclause.audit.verdict import OPEN
from seisclause.reports import findings
from seisclause.reports.book.front import found_text
from seisclause.reports.book.model import text_of
from seisclause.reports.book.reading import Reading
from seisclause.reports.escaping import clean

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def write(record: Record, lang: str, units: str) -> bytes:
    """The file."""
    reading = Reading(record, lang, units)
    code = record["code"]
    deciding = findings.goals(record)
    suites = dict[str, ElementTree.Element]()
    root = ElementTree.Element("testsuites", name=clean(record["case"]["name"]))
    about = {"code": code["id"], "code.digest": code["digest"], "case.digest": record["case"]["digest"]}
    about |= {
        "verdict": str(record["verdict"]),
        "only": ", ".join(record["only"]),
        "notice": reading.word("responsibility"),
    }
    tests = {path: item for path, item in record["checks"].items() if item["used"]}
    tests |= {path: item for path, item in deciding.items() if item["status"] != "not_applicable"}
    for path, item in tests.items():
        clause, status = item["clause"], item["status"]
        if clause not in suites:
            name = f"§{clause} {reading.say(record['sections'].get(clause))}".strip()
            suites[clause] = ElementTree.SubElement(root, "testsuite", name=clean(name))
            properties = ElementTree.SubElement(suites[clause], "properties")
            for key, value in about.items():
                ElementTree.SubElement(properties, "property", name=key, value=clean(value))
        test = ElementTree.SubElement(
            suites[clause], "testcase", name=clean(path), classname=clean(f"{code['id']}.{clause}")
        )
        message = clean(_message(reading, path))
        if status in ("fail", *OPEN) and path in deciding:
            ElementTree.SubElement(test, "failure" if status == "fail" else "error", message=message, type=status)
        elif status in ("fail", "not_applicable", *OPEN):
            ElementTree.SubElement(test, "skipped", message=message)
        else:
            ElementTree.SubElement(test, "system-out").text = message
    if record["conflicts"]:
        suites["conflicts"] = _conflicts(root, reading)
    for element in (root, *suites.values()):
        element.set("tests", str(len(element.findall(".//testcase"))))
        element.attrib.update({name: str(len(element.findall(f".//{tag}"))) for name, tag in _COUNTED.items()})
    del root.attrib["skipped"]  # Jenkins's schema has it only on a suite
    ElementTree.indent(root)
    made: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return made + b"\n"


def _conflicts(root: ElementTree.Element, reading: Reading) -> ElementTree.Element:
    """One that has no reason is an error."""
    record = reading.record
    suite = ElementTree.SubElement(root, "testsuite", name=reading.word("conflicts"))
    for conflict in record["conflicts"]:
        group = clean(f"{record['code']['id']}.conflicts")
        test = ElementTree.SubElement(suite, "testcase", name=clean(conflict["path"]), classname=group)
        message = clean(findings.conflict_text(record, conflict, reading.lang))
        if conflict["reason"]:
            ElementTree.SubElement(test, "system-out").text = message
        else:
            ElementTree.SubElement(test, "error", message=message, type="conflict")
    return suite


def _message(reading: Reading, path: str) -> str:
    item = reading.items[path]
    entry = reading.entry(path)
    parts = [
        reading.value(path) + (f" ({reading.word('advisory')})" if entry.get("advisory") else ""),
        reading.say(entry.get("ask")) if item["status"] != "not_applicable" else "",
        text_of(found_text(reading, item)) if item["status"] in ("pass", "fail") else "",
        "" if item.get("ratio") is None else reading.word("ratio", reading.ratio(path).text),
        findings.why_open(item, reading.lang),
    ]
    return f"{reading.title(path).text}: {'; '.join(filter(None, parts))}"
