"""What a record lists as given and not used."""

from support import run, write_case, write_pack


def test_an_input_that_waits_on_a_need_is_not_unused(tmp_path):
    rules = (
        "inputs: {a: {}, b: {}, k: {}}\nrules: {twice: {formula: 2 * a}, r: {result: true, formula: twice, needs: [k]}}"
    )
    case = write_case(tmp_path / "case.json", write_pack(tmp_path / "trial", rules), {"a": 1, "b": 2})
    assert run("check", case, "--format", "json").json["unused"] == ["b"]
