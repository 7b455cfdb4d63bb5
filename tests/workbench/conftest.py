"""A page's requests without a browser, and a beam of one's own in the browser."""

import pytest
from django.urls import reverse

from tests.workbench.bench import Bench


@pytest.fixture
def draft(beam):
    from beams.engine.document.catalogue import root
    from beams.workbench.draft import to_draft

    return to_draft(root(), beam.revision.document, "us")


@pytest.fixture
def send(client_for, designer, beam, draft):
    """`send("beam-save", note="Why")` posts the draft as the page would, and gives the reply."""

    def post(route, user=designer, **more):
        message = {"draft": draft, "units": "us", "based_on": 1} | more
        address = reverse(route, args=[beam.id])
        return client_for(user).post(address, message, content_type="application/json").json()

    return post


@pytest.fixture
def open_bench(server, page, document):
    """Opens the pci-9-4 girder in a new project."""
    from beams.engine import dump_document

    def open_beam(units="us"):
        project = server.api("POST", "projects/", json={"name": "Bench", "units": units}).json()
        body = {"mark": "G1", "document": dump_document(document)}
        beam = server.api("POST", f"projects/{project['id']}/beams/", json=body).json()
        page.goto(f"{server.url}/beams/{beam['id']}/")
        return Bench(page, server).settled()

    return open_beam


@pytest.fixture
def bench(open_bench):
    return open_bench()
