from string import Formatter

import pytest
from tools import translations


def fields(text):
    return sorted({part[1:] for part in Formatter().parse(text) if part[1] is not None}, key=str)


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_text_is_translated_with_its_fields(language):
    known = translations.translations(language)
    assert set(known) == set(translations.source_texts()), "run scripts/translations"
    assert [text for text, translated in known.items() if not translated or fields(text) != fields(translated)] == []
    assert "Machine-translated" in translations.ts_path(language).read_text(encoding="utf-8")
