"""The warning of a quick-return machine that does its work on the quick stroke."""

from drafting.model.loads import Gas, Resistance
from drafting.model.messages import Message
from drafting.model.synthesis import Synthesis
from kulman.topics.kinematics.work import AnalysedLinkage

_EVEN = 0.995  # a time ratio above this prints as 1.00


def turned_backwards(analysed: AnalysedLinkage) -> list[Message]:
    """Only a job that states a time ratio, or loads the working stroke alone, prefers a stroke."""
    job, strokes = analysed.job, analysed.loading.strokes
    if not strokes or analysed.linkage.drive.range:
        return []
    stated = (task := job.find(Synthesis)) and task.demands.get("time_ratio", 1) > 1
    loaded = any(
        load.stroke == "working"
        or (isinstance(load, Resistance) and load.rows and not any(load.rows[1]))
        for load in job.loads
        if not isinstance(load, Gas)
    )
    if (ratio := strokes.out / (360 - strokes.out)) > _EVEN or not (stated or loaded):
        return []
    return [
        Message(
            "drive.speed: with the crank turning this way the working stroke is the quick one, "
            "K = {ratio:.2f}; for K = {inverse:.2f}, change the sign of the speed, or start from "
            "the other extreme (drive.start)",
            ratio=ratio,
            inverse=1 / ratio,
        )
    ]
