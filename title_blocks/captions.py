"""The printed words of the forms. The English ones are unofficial equivalents."""

LANGUAGES = ("ru", "uk", "en")

_CAPTIONS = {
    "Stage": ("Лит.", "Літ.", "Stage"),
    "Mass": ("Масса", "Маса", "Mass"),
    "Scale": ("Масштаб", "Масштаб", "Scale"),
    "Sheet": ("Лист", "Аркуш", "Sheet"),
    "Sheets": ("Листов", "Аркушів", "Sheets"),
    "Revision": ("Изм.", "Зм.", "Rev."),
    "Sh": ("Лист", "Арк.", "Sheet"),
    "Document": ("№ докум.", "№ докум.", "Doc. No."),
    "Signature": ("Подп.", "Підп.", "Sign."),
    "Date": ("Дата", "Дата", "Date"),
    "Drawn": ("Разраб.", "Розроб.", "Drawn"),
    "Checked": ("Пров.", "Перев.", "Checked"),
    "TechCheck": ("Т.контр.", "Т.контр.", "Tech. check"),
    "StdCheck": ("Н.контр.", "Н.контр.", "Std. check"),
    "Approved": ("Утв.", "Затв.", "Approved"),
    "Original": ("Инв. № подл.", "Інв. № ориг.", "Orig. inv. No."),
    "SignedOn": ("Подп. и дата", "Підп. і дата", "Sign., date"),
    "Replaces": ("Взам. инв. №", "Зам. інв. №", "Repl. inv. No."),
    "Duplicate": ("Инв. № дубл.", "Інв. № дубл.", "Dupl. inv. No."),
    "Reference": ("Справ. №", "Довід. №", "Ref. No."),
    "FirstUse": ("Перв. примен.", "Перш. заст.", "First use"),
    "Copied": ("Копировал", "Копіював", "Copied"),
    "Size": ("Формат", "Формат", "Size"),
}


def captions(language: str) -> dict[str, str]:
    if language not in LANGUAGES:
        raise ValueError(f"no title block in {language!r}: choose from {', '.join(LANGUAGES)}")
    column = LANGUAGES.index(language)
    return {key: words[column] for key, words in _CAPTIONS.items()}
