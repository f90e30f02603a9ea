import random

import pytest

from drafting.model.errors import JobError
from drafting.model.structure import analyse
from tests.jobs import case, four_bar, slider_crank
from tests.machines import job_of, machine


def structure_of(document):
    return analyse(job_of(document).linkage)


def groups_of(structure):
    return [(sorted(group.links), group.kind) for group in structure.groups]


@pytest.mark.parametrize(
    ("name", "links", "pairs", "groups"),
    [
        ("four-bar", 3, 4, [([2, 3], "RRR")]),
        ("scotch-yoke", 3, 4, [([2, 3], "RPP")]),
        ("shaper", 5, 7, [([2, 3], "RPR"), ([4, 5], "RRP")]),
        ("six-bar", 5, 7, [([2, 3], "RRR"), ([4, 5], "PRP")]),
        ("three-cylinder-engine", 7, 10, [([2, 3], "RRP"), ([4, 5], "RRP"), ([6, 7], "RRP")]),
    ],
)
def test_known_mechanisms(name, links, pairs, groups):
    structure = structure_of(case(name))
    assert (structure.moving_links, structure.lower_pairs) == (links, pairs)
    assert (structure.mobility, structure.assur_class) == (1, 2)
    assert groups_of(structure) == groups


def test_a_compound_hinge_is_two_pairs_and_joins_no_false_group():
    document = case("marine-engine")
    document["links"]["1"]["points"].pop("C")
    document["links"]["4"]["points"]["A"] = document["links"]["4"]["points"].pop("C")
    structure = structure_of(document)
    assert structure.compound_hinges == {"A": (1, 2, 4)}
    assert structure.lower_pairs == 7
    assert groups_of(structure) == [([2, 3], "RRP"), ([4, 5], "RRP")]


@pytest.mark.parametrize("seed", range(20))
def test_numbering_and_order_do_not_matter(seed):
    document, rng = machine(seed), random.Random(seed)
    moving = [int(key) for key in document["links"] if key != "0"]
    new = {0: 0, **dict(zip(moving, rng.sample(range(1, 20), len(moving)), strict=True))}
    links = [(str(new[int(key)]), link) for key, link in document["links"].items()]
    sliders = [{**s, "link": new[s["link"]], "on": new[s["on"]]} for s in document["sliders"]]
    shuffled = document | {
        "links": dict(rng.sample(links, len(links))),
        "sliders": rng.sample(sliders, len(sliders)),
        "drive": document["drive"] | {"link": new[1]},
    }
    expected = [
        (sorted(map(new.get, links)), kind) for links, kind in groups_of(structure_of(document))
    ]
    assert sorted(groups_of(structure_of(shuffled))) == sorted(expected)


def test_mobility_other_than_one_is_refused():
    loose = slider_crank() | {"sliders": []}
    with pytest.raises(JobError, match=r"W = 3·3 − 2·3 = 3.*a pair is missing"):
        structure_of(loose)
    locked = four_bar(3, 1, 3, 2)
    locked["links"]["2"]["points"]["C"] = 1
    with pytest.raises(JobError, match=r"= -1.*too many pairs"):
        structure_of(locked)


def test_a_three_lead_group_is_of_class_three():
    structure = structure_of(case("triad"))
    assert groups_of(structure) == [([2, 3, 4, 5], "RR-RR-RR")]
    assert (structure.assur_class, structure.groups[0].order, structure.groups[0].base) == (3, 3, 3)


@pytest.mark.parametrize(
    ("links", "named"),
    [
        (["E", "OA", "ABC", "BD", "CF", "DFE"], "links 2, 3, 4, 5 .* class IV and order 2"),
        (
            ["EFG", "OA", "AB", "BCD", "CE", "DKL", "KF", "LG"],
            "links 2, 3, 4, 5, 6, 7 .* class III and order 4",
        ),
    ],
)
def test_any_other_group_is_refused_by_name(links, named):
    points = [{name: i for i, name in enumerate(names)} for names in ["O" + links[0], *links[1:]]]
    document = {
        "links": {str(n): {"points": own} for n, own in enumerate(points)},
        "drive": {"speed": 1},
    }
    with pytest.raises(JobError, match=named):
        structure_of(document)


def test_a_lead_with_two_sliders_is_refused():
    document = case("triad")
    document["links"]["5"]["points"] = {"K": 0}
    document["sliders"] = [{"link": 5, "point": "K", "on": on, "through": [0, 0]} for on in (0, 3)]
    with pytest.raises(JobError, match=r"class III group whose lead 5 has two sliding pairs"):
        structure_of(document)


def test_the_crank_must_turn_on_the_frame():
    document = four_bar(3, 1, 3, 2) | {"drive": {"speed": 1, "link": 2}}
    with pytest.raises(JobError, match=r"drive.link: link 2 must be joined to the frame"):
        structure_of(document)


def test_a_link_of_no_length_is_refused():
    with pytest.raises(JobError, match=r"links.2.points: the hinges A and B coincide"):
        structure_of(four_bar(3, 1, 0, 2))
