"""Long lists, a page at a time. Draw the links with `pager.html`."""

from typing import TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet
from django.http import HttpRequest

Row = TypeVar("Row", bound=Model)


def page_of(request: HttpRequest, rows: QuerySet[Row], size: int = 50) -> Page[Row]:
    return Paginator(rows, size).get_page(request.GET.get("page"))
