"""The PDF of a preliminary study, made by the worker that finishes it."""

from pathlib import Path
from typing import Any

from django.dispatch import receiver
from django.template.loader import render_to_string

from beams.designs.models import Study
from beams.designs.studies.findings import findings
from beams.designs.studies.turns import worked_out

STYLE = Path(__file__).with_name("static") / "reports" / "study.css"


@receiver(worked_out)
def print_study(study: Study, **kwargs: Any) -> None:
    # WeasyPrint is large, and web processes never need it.
    from weasyprint import CSS, HTML
    from weasyprint.text.fonts import FontConfiguration

    from reports.calcset.fetching import STATIC, OwnFiles

    fetcher, fonts = OwnFiles(), FontConfiguration()
    style = CSS(
        string=STYLE.read_text(encoding="utf-8"),
        base_url=f"{STATIC.as_uri()}/",  # where the fonts are
        url_fetcher=fetcher,
        font_config=fonts,
    )
    html = HTML(string=render_to_string("reports/study.html", findings(study)), url_fetcher=fetcher)
    study.pdf = html.write_pdf(stylesheets=[style], font_config=fonts)
