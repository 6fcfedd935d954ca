"""Puts every layer's messages through Qt's translation system, in the language that QGIS is set to."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ...core.support.messages import install_translator
from ...version import ROOT

CONTEXT = "builtup"
# Their readers would take 1,234 for a little more than one, so thousands are set apart by a space.
_WITH_DECIMAL_COMMA = ("es", "fr", "pt")


def language_of(locale: str) -> str:
    """Return the ending of the file for a locale, such as "es" for "es_MX"."""
    language, _, region = locale.replace("-", "_").partition("_")
    if language == "zh":
        return "zh-Hant" if region.split("_")[0] in ("Hant", "TW", "HK", "MO") else "zh-Hans"
    return language


class Translation:
    """Installs the plugin's translation for a locale, by default that of QGIS, until `remove` is called."""

    def __init__(self, locale: str | None = None) -> None:
        settings = QgsSettings()
        is_chosen = settings.value("locale/overrideFlag", False, type=bool)
        locale = locale or (settings.value("locale/userLocale", "", type=str) if is_chosen else QLocale.system().name())
        self.translator = QTranslator()
        if self.translator.load(str(ROOT / "i18n" / f"builtup_{language_of(locale)}.qm")):
            QCoreApplication.installTranslator(self.translator)
        thousands = "\u00a0" if language_of(locale) in _WITH_DECIMAL_COMMA else ","
        install_translator(lambda text: QCoreApplication.translate(CONTEXT, text), thousands=thousands)

    def remove(self) -> None:
        QCoreApplication.removeTranslator(self.translator)
        install_translator(str)
