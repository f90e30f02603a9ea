from dataclasses import replace

import pytest

from drafting.analytic.mobility import mobility_of
from drafting.model.chain import BareChain, assur_groups
from drafting.model.errors import JobError
from kulman.topics.drafter import draw_album
from kulman.topics.structure import work
from tests.assignments import CHAINS, chain
from tests.faults import faults_of
from tests.jobs import slider_crank
from tests.machines import job_of


def topic_of(document):
    return draw_album(job_of(document)).topics[0]


@pytest.mark.parametrize("name", CHAINS)
def test_textbook_chains(name):
    document, expected = CHAINS[name]
    topic = topic_of(document)
    keys = "counted_mobility", "local_mobilities", "redundant_constraints", "mobility"
    assert tuple(topic.results["structure"][key] for key in keys) == expected
    assert all(check.ok for check in topic.checks)
    assert faults_of(topic.sheets[0]) == []


@pytest.mark.parametrize(
    ("pairs", "groups"),
    [
        ("R01 R12 R234 R30 R45 P50", [((2, 3), 2, 2), ((4, 5), 2, 2)]),
        ("R01 R12 R23 R34 R40 R35 R50", [((2, 3, 4, 5), 3, 3)]),
        ("R01 R12 R23 R24 R35 R45 R50", [((2, 3, 4, 5), 4, 2)]),
    ],
)
def test_assur_groups(pairs, groups):
    assert assur_groups(job_of(chain(pairs)).task(BareChain)) == groups


def test_a_higher_pair_becomes_a_link_and_a_roller_goes():
    assert topic_of(CHAINS["roller"][0]).results["structure"]["formula"] == "I(0, 1) → II(3, 4)"


def test_a_flat_face_becomes_a_slider():
    document = chain("R01 K12 P20")
    document["structure"]["pairs"]["B"]["flat"] = True
    bare = job_of(document).task(BareChain)
    lower = work.replaced(work.Layout.of(bare, work.arrange(bare))).chain
    assert {joint.links: joint.kind for joint in lower.joints_of(3)} == {
        (1, 3): "revolute",
        (3, 2): "prismatic",
    }


def test_a_human_arm_has_one_freedom_with_its_hand_held():
    arm = job_of(chain("S01 R12 S23", space="spatial", gripper=3)).task(BareChain)
    assert mobility_of(arm) == (7, 7, 0, 0, 1)


def test_a_wrong_replacement_is_caught(monkeypatch):
    true = work.replaced

    def with_a_pair_lost(layout):
        lower = true(layout)
        return lower._replace(chain=replace(lower.chain, joints=lower.chain.joints[:-1]))

    monkeypatch.setattr(work, "replaced", with_a_pair_lost)
    assert [check.ok for check in topic_of(CHAINS["roller"][0]).checks] == [True, False]


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (chain(""), "expected 1 to"),
        (chain("R01 R23"), "link 2 is not joined"),
        (chain("R01 S12"), "unknown kind"),
        (chain("R01 R11"), "two different links"),
        (chain("R01 R12 R23 R30", rollers=[2]), "not a roller"),
        (chain("R01 R12 R23 R30", drivers=[2]), "no lower pair with the frame"),
        (chain("R01 R12 R23 R30", mobility=0), "between 1 and 4"),
        (chain("R01 R12 R23 R30 R24", passive=[4]), "constrains nothing"),
        (chain("R01") | slider_crank(), "analysed already"),
    ],
)
def test_bad_input(document, words):
    with pytest.raises(JobError, match=words):
        topic_of(document)
