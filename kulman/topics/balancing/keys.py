"""The `[balancing]` of a job."""

from drafting.model.balancing import Balancing, Bar
from drafting.model.dyad import Dyad
from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.linkage import FRAME, Linkage
from drafting.model.messages import Message
from drafting.model.structure import analyse
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

SECTIONS = ("balancing",)
SCALES = ("mu_l_balancing", "mu_l_centre")

_ARM = 0.4  # of its link, for a counterweight whose arm is not given
_ARMS = 0.02, 10.0  # the least and the most, in lengths of the link


def read(sections: Table, job: Job) -> Job:
    return job.with_task(_balancing(sections["balancing"], job.linkage))


def _balancing(section: Value, linkage: Linkage | None) -> Balancing:
    table = section.table(("kind", "arms", "share", "density"))
    if linkage is None:
        raise section.error(
            Message("this balances a linkage; for masses on a shaft use [rotor_balancing]")
        )
    crank, rod, rocker, slider = _loop(section, linkage)
    kinds = ("full",) if rocker else ("partial", "full")
    full = table.get("kind", kinds[0]).choice(kinds, Message("kind for this mechanism")) == "full"
    if not 0 <= (share := table.get("share", 0).number()) <= 1:
        raise table["share"].error(Message("must be between 0 and 1, not {share:g}", share=share))
    if full and "share" in table:
        raise table["share"].error(
            Message('only kind = "partial" takes a share of the sliding mass')
        )
    weighted = [crank, rocker or rod] if full else [crank]
    given = table.get("arms", {}).table([str(bar.link) for bar in weighted])
    arms = {bar.link: _arm(given, bar, bar.length(linkage)) for bar in weighted}
    density = table.get("density", Balancing.density).positive(Kind.DENSITY)
    if density < 500:
        raise table["density"].error(
            Message("is in kg/m³ and must be at least 500, not {density:g}", density=density)
        )
    return Balancing(crank, rod, rocker, slider, full, arms, share, density)


def _arm(arms: Table, bar: Bar, length: float) -> float:
    value = arms.get(str(bar.link), _ARM * length)
    low, high = (share * length for share in _ARMS)
    if not low <= (arm := value.positive(Kind.LENGTH)) <= high:
        raise value.error(
            Message(
                "must be between {low:.4g} and {high:.4g} m, not {arm:g}",
                low=low,
                high=high,
                arm=arm,
            )
        )
    return arm


def _loop(section: Value, linkage: Linkage) -> tuple[Bar, Bar, Bar | None, int | None]:
    if linkage.drive.range:
        raise section.error(
            Message("balancing needs a crank that turns fully, not one with a drive.range")
        )
    structure = analyse(linkage)
    dyad = structure.groups[0] if len(structure.groups) == 1 else None
    if not (
        isinstance(dyad, Dyad)
        and dyad.kind in ("RRR", "RRP")
        and FRAME in dyad.pairs[2].links
        and FRAME not in dyad.pairs[0].links
    ):
        raise section.error(
            Message("substitute masses balance a hinged four-bar or a slider-crank only")
        )
    if not any(link.mass for number, link in linkage.links.items() if number != FRAME):
        raise section.error(Message("no link has a mass, so there is nothing to balance"))
    (second, third), (pin, end, *pivot) = dyad.links, dyad.hinges
    crank, rod = Bar(structure.crank, structure.pivot, pin), Bar(second, pin, end)
    rocker = Bar(third, pivot[0], end) if pivot else None
    for bar in filter(None, (crank, rod, rocker)):
        if not bar.length(linkage) or abs(bar.centre_share(linkage).imag) > 1e-9:
            cause = Message(
                "substitute masses need the centre on the line {root}{tip}",
                root=bar.root,
                tip=bar.tip,
            )
            raise JobError(f"links.{bar.link}.centre", cause)
    return crank, rod, rocker, None if rocker else third
