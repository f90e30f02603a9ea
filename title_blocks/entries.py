"""What is written into a title block."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Entries:
    title: str = ""
    subject: str = ""  # what this sheet shows; it stands under the title in smaller letters
    designation: str = ""
    author: str = ""
    checker: str = ""
    organisation: str = ""
    group: str = ""
    date: str = ""
    sheet: int = 1
    sheets: int = 1
