"""The sheets and the error table as HTML, for index.html and for the local page alike."""

from collections import Counter
from collections.abc import Sequence

from drafting.checks.check import Check, families, worst
from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.model.quantity import Quantity
from drafting.paper.lettering import Symbol, Words
from kulman import topics
from kulman.messages import tell
from kulman.web.markup import Html, joined, lettered, tag
from kulman.web.wording import phrases
from sheets.album import Album
from sheets.check_table import OF_AMPLITUDE, check_table

_COLUMNS = ("quantity", "position", "sheet", "unit", "segment", "graphic", "analytic", "error")


def sheets(album: Album, drawings: Sequence[bytes]) -> Html:
    """`drawings` are the sheets' SVG files, which go in as they are but for the XML declaration."""
    return joined(
        tag(
            "figure",
            Html(drawing.decode().partition("?>")[2].strip()),
            tag("figcaption", f"{sheet.subject}, {sheet.size.name}"),
        )
        for sheet, drawing in zip(album.sheets, drawings, strict=True)
    )


def verdict(job: Job, album: Album) -> Html:
    """One line on all the checks."""
    language, checks = album.style.language, album.checks
    failed = sum(not check.ok for check in checks)
    words = phrases(language.code)["checks.some_fail" if failed else "checks.all_hold"].format(
        failed=failed, count=len(checks), tolerance=language.exact(job.drawing.tolerance)
    )
    return tag("p", words, class_=f"verdict {'fails' if failed else 'holds'}")


class ErrorTable:
    """Every check, in a fold for each family. A fold that holds a failure is open."""

    def __init__(self, job: Job, album: Album) -> None:
        self._job, self._album = job, album
        self._language = album.style.language
        self._say = phrases(self._language.code)
        rules = {name: topics.named(name).marking(album) for name in album.drawn}
        self._rules = {
            id(check): rules[name]
            for name, parts in album.drawn.items()
            for part in parts
            for check in part.checks
        }
        self._sheets = {id(check): sheet for check, sheet in album.placed_checks()}

    def html(self) -> Html:
        folds = (self._fold(name, checks) for name, checks in families(self._album.checks).items())
        return joined(
            [
                verdict(self._job, self._album),
                tag("p", self._say["checks.about"], class_="note"),
                *folds,
                tag("p", self._language.say("tables.short"), class_="note"),
                tag("p", self._language.say("tables.of_amplitude"), class_="note"),
            ]
        )

    def _fold(self, family: str, checks: list[Check]) -> Html:
        language, bad = self._language, worst(checks)
        named = list(zip(self._names(checks), checks, strict=True))
        rows = check_table({"": named}, language, self._job.drawing).rows
        error = str(rows[checks.index(bad)][-1]).removesuffix(" !").removesuffix(OF_AMPLITUDE)
        unit = " %" if bad.amplitude is None else f" {language.say('csv.amplitude')}"
        unit *= not bad.short and bad.error_percent is not None
        summary = tag(
            "summary",
            tag("b", tell(Message(family), language.code)),
            tag("span", self._say["checks.count"].format(count=len(checks))),
            tag("span", self._say["checks.worst"].format(error=error + unit)),
            self._badge(bad, brief=True),
        )
        headings = (tag("th", language.say(f"csv.{column}")) for column in (*_COLUMNS, "verdict"))
        table = tag(
            "table",
            tag("thead", tag("tr", *headings)),
            tag("tbody", *map(self._row, checks, rows)),
        )
        return tag("details", summary, tag("div", table, class_="scroller"), open=not bad.ok)

    def _row(self, check: Check, cells: Sequence[Words]) -> Html:
        name, *values, error = cells
        position = self._language.numeral(check.reading.tag.position)
        cells = name, position, str(self._sheets[id(check)]), *values, str(error).removesuffix(" !")
        return tag(
            "tr", *(tag("td", lettered(cell)) for cell in cells), tag("td", self._badge(check))
        )

    def _names(self, checks: list[Check]) -> list[Words]:
        """As on the sheets; where that leaves a doubt, with the name that errors.csv has."""
        quantities = {check.reading.tag.quantity: check for check in checks}
        symbols = {quantity: self._symbol(check) for quantity, check in quantities.items()}
        uses = Counter(symbols.values())
        names: dict[Quantity, Words] = {
            quantity: own if own and uses[own] == 1 else [*own, f" {quantity}"]
            for quantity, own in symbols.items()
        }
        return [names[check.reading.tag.quantity] for check in checks]

    def _symbol(self, check: Check) -> tuple[Symbol, ...]:
        """A closing check has none."""
        rules = self._rules.get(id(check))
        return tuple(rules.symbols(check, self._language))[:1] if rules else ()

    def _badge(self, check: Check, brief: bool = False) -> Html:
        word = "holds" if brief and check.ok else check.verdict
        words = self._language.say(f"csv.{word}")
        return tag("span", words, class_=f"badge {'holds' if check.ok else 'fails'}")
