"""Everything that Kulman says is a `Message`, and every one has its Russian and Ukrainian."""

import ast
import importlib
import pickle
import re
import tomllib
from string import Formatter

import pytest

import kulman
from drafting.model.messages import Message, joined
from drafting.model.quantity import QuantityKind
from kulman.messages import language_of
from tests.jobs import ROOT

PACKAGES = ("drafting", "kulman", "sheets", "title_blocks")
SOURCES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes())
    for package in PACKAGES
    for path in sorted((ROOT / package).rglob("*.py"))
}
LANGUAGES = pytest.mark.parametrize("language", ["ru", "uk"])
FOREIGN = {"ru": "[іїєґІЇЄҐ]", "uk": "[ыэъёЫЭЪЁ]"}
# Where a template is made at run time: of no words, or from a message or a family of checks.
RELAYS = {
    "drafting/model/messages.py",
    "kulman/summary.py",
    "kulman/terminal/usage.py",
    "kulman/web/sections.py",
}
# The functions whose last argument is said to the user, and the names that hold such text.
SAYERS = re.compile(r"JobError|Fault|say|warn|complain|echo|.*\.(error|doubt|choice|echo)")
HOLDERS = re.compile(r"_?(cause|help|answers?|warnings?)")


def catalogue(language):
    return language_of(language).messages


def calls(tree, name):
    return [n for n in ast.walk(tree) if isinstance(n, ast.Call) and ast.unparse(n.func) == name]


def places(template):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(template) if name is not None}


def has_words(template):
    return any(re.search("[A-Za-z]", text) for text, *_ in Formatter().parse(template))


def families():
    for name, tree in SOURCES.items():
        if name.startswith("drafting/model") and "QuantityKind" in ast.unparse(tree):
            importlib.import_module(name.removesuffix(".py").replace("/", "."))
    return {kind.family for kinds in QuantityKind.__subclasses__() for kind in kinds}


MESSAGES = [(name, call) for name, tree in SOURCES.items() for call in calls(tree, "Message")]
LITERAL = [(name, call) for name, call in MESSAGES if isinstance(call.args[0], ast.Constant)]
TEMPLATES = {call.args[0].value for _, call in LITERAL} | families()


def said(tree):
    """The expressions whose text reaches the user."""
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Name("JobError"), args=[_, cause, *_]):
                yield cause
            case ast.Call(func, args=[*_, last]) if SAYERS.fullmatch(ast.unparse(func)):
                yield last
            case ast.Call(func=ast.Attribute(owner, "append"), args=[item]):
                yield from [item] * bool(HOLDERS.fullmatch(ast.unparse(owner).split(".")[-1]))
            case ast.Assign(targets=[ast.Name(name)]) | ast.keyword(str(name)):
                yield from [node.value] * bool(HOLDERS.fullmatch(name))
            case ast.FunctionDef(name) if HOLDERS.fullmatch(name):
                ends = (n for n in ast.walk(node) if isinstance(n, ast.Yield | ast.Return))
                yield from (end.value for end in ends)


def is_bare_english(node):
    match node:
        case ast.Constant(str(text)):
            return bool(re.search("[a-z]{2} | [a-z]{2}|^[a-z]{3,}$", text))
        case ast.JoinedStr(parts) | ast.List(parts) | ast.Tuple(parts):
            return any(map(is_bare_english, parts))
        case ast.BinOp(left=first, right=second) | ast.IfExp(body=first, orelse=second):
            return is_bare_english(first) or is_bare_english(second)
        case ast.ListComp(item) | ast.GeneratorExp(item):
            return is_bare_english(item)
    return False


def bare_english(name, tree):
    """On a sheet, `say` looks a phrase of a drawing up by its key."""
    phrases = [
        call.args[-1]
        for call in calls(tree, "say")
        if name.startswith(("sheets/", "kulman/topics/"))
    ]
    return [n for n in said(tree) if is_bare_english(n) and n not in phrases]


def test_nothing_is_said_in_bare_english():
    found = [
        f"{name}:{n.lineno}" for name, tree in SOURCES.items() for n in bare_english(name, tree)
    ]
    assert found == []


@pytest.mark.parametrize(
    "source",
    [
        'raise JobError("key", f"{x} is too large")',
        'raise value.error("too large" if x else cause)',
        'self.warnings.append(f"{key}: not used")',
        'def answers(): yield f"Mass {m} kg"',
        'typer.Option(help="The job file.")',
    ],
)
def test_bare_english_is_found(source):
    assert bare_english("kulman/example.py", ast.parse(source))


def test_a_template_is_literal_and_gets_its_values():
    assert {name for name, call in MESSAGES if (name, call) not in LITERAL} <= RELAYS
    for name, call in LITERAL:
        wanted = {place for place, _ in places(call.args[0].value)}
        assert wanted == {keyword.arg for keyword in call.keywords}, f"{name}:{call.lineno}"


def test_a_help_text_has_no_values():
    keywords = (
        n for tree in SOURCES.values() for n in ast.walk(tree) if isinstance(n, ast.keyword)
    )
    helps = [call for k in keywords if k.arg == "help" for call in calls(k, "Message")]
    assert helps
    assert [call.args[0].value for call in helps if call.keywords] == []


@LANGUAGES
def test_every_template_is_translated(language):
    assert sorted(filter(has_words, TEMPLATES - set(catalogue(language)))) == []


@LANGUAGES
def test_no_entry_is_stale(language):
    assert sorted(set(catalogue(language)) - TEMPLATES) == []


@LANGUAGES
def test_a_translation_has_the_places_of_its_template(language):
    assert [text for key, text in catalogue(language).items() if places(key) != places(text)] == []


@LANGUAGES
def test_a_translation_keeps_to_its_alphabet(language):
    mixed = re.compile(f"{FOREIGN[language]}|[А-я][A-Za-z]|[A-Za-z][А-я]")
    assert list(filter(mixed.search, catalogue(language).values())) == []


@LANGUAGES
def test_two_files_do_not_translate_one_template_differently(language):
    for path in (ROOT / "kulman").rglob(f"phrases/{language}.toml"):
        entries = tomllib.loads(path.read_text(encoding="utf-8")).get("messages", {})
        assert [key for key in entries if entries[key] != catalogue(language)[key]] == [], path.name


def test_an_error_reads_as_english_and_is_told_in_any_language():
    cause = joined([Message("a length"), "a length {x}"], Message(" or "))
    error = pickle.loads(pickle.dumps(kulman.JobError("given.a", cause, 3)))
    assert str(error) == kulman.tell(error, "en") == "given.a: a length or a length {x} (line 3)"
    assert kulman.tell(error, "ru") == "given.a: длина или a length {x} (строка 3)"
    assert kulman.tell(error, "uk") == "given.a: довжина або a length {x} (рядок 3)"
