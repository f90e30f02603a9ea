import pytest

from drafting.graphic.dynamics import rotor
from drafting.model.errors import JobError
from drafting.paper.shapes import Line
from tests.dynamic_jobs import drawn_alone, example, faults, shapes


def rotor_of(document):
    return drawn_alone("rotor", document)


def both_runs():
    document = example("run-down")
    document["rotor"] |= {"resistance": 5, "run_up": {"moment": 50, "idle_speed": 300}}
    document["rotor"]["run_down"] = {"speed": 270, "shaft": 2, "moment": 30}
    return document


def test_the_published_run_up():
    results = rotor_of(example("run-up")).results["rotor"]["run_up"]
    assert results["time_constant"] == pytest.approx(46.97, abs=0.005)
    assert [row["rpm"] for row in results["speeds"]] == pytest.approx([575, 1965], abs=0.5)


def test_the_published_run_down():
    results = rotor_of(example("run-down")).results["rotor"]
    assert results["reduced_inertia"] == pytest.approx(2.275)
    assert results["run_down"]["moments"] == pytest.approx([11.91, 35.74], abs=0.005)
    assert results["run_down"]["moment"] == results["run_down"]["moments"][1]
    assert results["run_down"]["turns"] == pytest.approx(1500)


@pytest.mark.parametrize(("shaft", "moment"), [(1, 11.91), (2, 35.74)])
def test_the_published_moments_give_the_time_back(shaft, moment):
    document = example("run-down")
    document["rotor"]["run_down"] = {"speed": "3000 rpm", "shaft": shaft, "moment": moment}
    assert rotor_of(document).results["rotor"]["run_down"]["time"] == pytest.approx(60, abs=0.02)


def test_a_resistance_lowers_the_final_speed_and_helps_the_brake():
    results = rotor_of(both_runs()).results["rotor"]
    assert results["run_up"]["final_speed"] == pytest.approx(270)
    assert results["run_down"]["time"] == pytest.approx(2.275 * 270 / (30 / 3 + 5))


@pytest.mark.parametrize("document", [example("run-up"), example("run-down"), both_runs()])
def test_the_sheet_has_no_fault_and_each_segment_is_drawn(document):
    topic = rotor_of(document)
    assert faults(topic) == []
    assert max(check.error_percent for check in topic.checks) < 1
    lines = {line.tag: line for line in shapes(topic) if isinstance(line, Line)}
    for reading in (check.reading for check in topic.checks if check.reading.segment is not None):
        line = lines[reading.tag]
        assert abs(line.end - line.start) == pytest.approx(reading.segment, abs=0.0501)


@pytest.mark.parametrize("name", ["run-up", "run-down"])
def test_a_wrong_pole_distance_is_caught(monkeypatch, name):
    right = rotor.pole_distance_for
    monkeypatch.setattr(rotor, "pole_distance_for", lambda *scales: 1.15 * right(*scales))
    assert not rotor_of(example(name)).checks[0].ok


def test_a_time_after_the_stop():
    document = example("run-down")
    document["rotor"]["run_down"]["times"] = [30, 70]
    with pytest.raises(JobError, match=r"rotor\.run_down\.times: the rotor stops after 60 s"):
        rotor_of(document)
