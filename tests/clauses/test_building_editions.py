"""The editions of the building code against one another."""

import pytest

import seisclause

BUILDING = {"system": "rc_frame", "h_n": "30 m", "I": 1.25, "alpha_y": 1.2, "R": 4, "W": "1000 tf", "site_class": 2}
FENGSHAN_2006 = {"region": "general", "S_S_D": 0.6, "S_1_D": 0.35, "S_S_M": 0.8, "S_1_M": 0.5}
FENGSHAN_2024 = {"county": "高雄市", "township": "鳳山區"}


def both_editions(period):
    building = BUILDING | {"T_dyn": f"{period} s"}
    old = seisclause.load("building-2006").check(building | FENGSHAN_2006)
    new = seisclause.load("building-2024").check(building | FENGSHAN_2024)
    return old, new


@pytest.mark.parametrize("period", [0.1, 0.3, 0.6, 1.0])
def test_forces_on_a_general_site_did_not_change_below_the_old_period_cap(period):
    old, new = both_editions(period)
    for name in ("V_D", "V_star", "V_M", "V_drift"):
        assert new[name].to("tf") == pytest.approx(old[name].to("tf"))
    assert new["V_z"].to("tf") > old["V_z"].to("tf")


def test_the_wider_period_cap_lowers_the_force_but_not_the_force_for_drift():
    old, new = both_editions(1.5)
    assert new["V"].to("tf") == pytest.approx(1.2 / 1.4 * old["V"].to("tf"))
    assert new["V_drift"].to("tf") == pytest.approx(old["V_drift"].to("tf"))
