import re
import tomllib

import pytest

import kulman
from drafting.model.cam import Cam
from drafting.model.dynamics import Dynamics
from drafting.model.gears import Gearing
from drafting.model.job import LANGUAGES
from kulman import schemes
from kulman.reader import read_text
from kulman.schemes.lines import split, words
from tests.jobs import ROOT
from tests.machines import job_of
from tests.scheme_jobs import scheme_job, scheme_text

FOLDER = ROOT / "kulman" / "schemes"
each_scheme = pytest.mark.parametrize("name", schemes.names())


def mechanics(job):
    return job.linkage.links, job.linkage.sliders, job.linkage.drive, job.loads, job.task(Dynamics)


def test_every_file_is_listed_and_is_in_the_manual():
    assert sorted(schemes.names()) == sorted(file.stem for file in FOLDER.glob("jobs/*.toml"))
    page = (ROOT / "docs" / "schemes.md").read_text(encoding="utf-8")
    assert re.findall(r"\]\(schemes/([\w-]+)\.png\)", page) == schemes.names()


@each_scheme
def test_each_language_tells_the_same_job_as_the_plain_file(name):
    plain = kulman.load(FOLDER / "jobs" / f"{name}.toml")
    assert plain.loads
    assert {"forces", "flywheel"} <= set(plain.topics)
    for language in LANGUAGES:
        job = scheme_job(name, language=language)
        assert mechanics(job) == mechanics(plain)
        assert job.project.language == language
        assert job.project.title == schemes.get(name).title(language)
        assert job.warnings == ()


@each_scheme
def test_every_quantity_is_described_and_used(name):
    scheme = schemes.get(name)
    entries = [line for line in split(scheme.source) if line.section == "given" and line.key]
    assert [line.key for line in entries if line.comment] == scheme.names
    for quantity in scheme.names:
        assert re.search(rf'"[^"\n]*\b{quantity}\b[^"\n]*"', scheme.source), quantity
    english, russian, ukrainian = (scheme.quantities(code) for code in ("en", "ru", "uk"))
    assert len({stated.description for stated in english}) == len(english)
    assert all(re.search("[а-я]", stated.description) for stated in russian + ukrainian)


@pytest.mark.parametrize(("language", "foreign"), [("ru", "іїєґ"), ("uk", "ыэъё")])
def test_the_words_are_those_that_the_schemes_need(language, foreign):
    texts = [file.read_text(encoding="utf-8") for file in FOLDER.glob("*.toml")]
    needed = set()
    for scheme in map(schemes.get, schemes.names()):
        texts.append(scheme.source)
        needed |= {scheme.title("en"), *(stated.unit for stated in scheme.quantities("en"))}
    needed |= {line.comment for text in texts for line in split(text)}
    assert set(words(language)) == needed - {""}
    assert not set(foreign) & set("".join(words(language).values()).lower())


def test_a_form_gets_what_is_stated_and_not_what_is_worked_out():
    stated = {quantity.name: quantity for quantity in schemes.get("slider-crank").quantities("uk")}
    assert stated["n"] == ("n", "частота обертання кривошипа", "240 об/хв", "240", "об/хв")
    assert stated["lam"][2:] == ("0.28", "0.28", "")
    assert "crank" not in stated


def test_values_are_put_in_and_keep_their_comments():
    text = scheme_text("slider-crank", {"H": 0.3, "rod": "2 * H"}, "en")
    assert re.search(r"^H = 0\.3 +# stroke of the slider$", text, re.MULTILINE)
    assert read_text(text, {}, None).linkage.length(2, "A", "B") == pytest.approx(0.6)


@pytest.mark.parametrize("typed", ['1"\n[cam]', "a\\", "007", "1.", "x # y", "\x7f", ""])
def test_any_value_stays_one_value(typed):
    scheme = schemes.get("shaper")
    expected = tomllib.loads(scheme.job_text("ru"))
    expected["given"]["H"] = typed
    assert tomllib.loads(scheme_text(scheme.name, {"H": typed}, "ru")) == expected


def test_an_unknown_quantity_or_language_is_refused():
    with pytest.raises(kulman.JobError, match=r"given\.center: .*did you mean 'centres'"):
        job_of({"scheme": "shaper", "given": {"center": 1}})
    with pytest.raises(kulman.JobError, match="not in 'de'"):
        schemes.get("shaper").job_text("de")


def test_the_lines_that_are_switched_off_can_be_switched_on():
    text = re.sub(r"(?m)^#(?=\S)", "", schemes.get("v-engine").job_text("ru"))
    job = read_text(text, {}, None)
    assert job.task(Gearing)
    assert job.task(Cam)
    assert job.kinematics.angles == (60,)
