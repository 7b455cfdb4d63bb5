"""Automatic design through the API and the dialog's requests, and the office's own values."""

import pytest
from django.urls import reverse

from beams.designs import tasks
from beams.designs.actions import start_design
from beams.designs.models import Design, OfficeValues
from beams.engine import check, dump_document, parse_document
from beams.engine.document.catalogue import root
from beams.workbench.draft import to_draft
from projects import jobs

pytestmark = pytest.mark.workbench

HARPED_ONLY = {"straight": False, "debonded": False, "harped_and_debonded": False}


@pytest.fixture
def send(client_for, designer):
    client = client_for(designer)

    def post(name, row, **body):
        return client.post(reverse(name, args=[row.id]), body, content_type="application/json")

    post.get = client.get
    return post


@pytest.fixture
def harped(document):
    return dump_document(document) | {"design": {"strategies": HARPED_ONLY}}


def test_the_api_designs_a_document_and_leaves_the_beam_alone(send, beam, harped, run_jobs):
    started = send("api:designs", beam, document=harped)
    assert (started.status_code, started["Location"]) == (202, started.json()["job"]["url"])
    assert started.json()["result"] is None
    run_jobs()
    design = send.get(started.json()["url"]).json()
    (girder,) = design["result"]["alternatives"][0]["girders"]
    assert design["job"]["state"] == "done"
    assert girder["quantities"]["strands"] <= 48  # the manual's
    assert check(parse_document(girder["document"])).verdict == "pass"
    assert beam.revisions.count() == 1


def test_the_api_takes_the_latest_revision_unless_given_a_valid_document(send, beam, harped):
    harped["design"]["aim"] = "prettiest"
    refused = send("api:designs", beam, document=harped)
    assert [error["path"] for error in refused.json()["errors"]] == ["document.design.aim"]
    send("api:designs", beam)
    assert Design.objects.get().document == beam.revision.document


def test_the_schema_describes_designs_and_studies(send):
    paths = send.get(reverse("api:schema")).json()["paths"]
    for start in ("beams/{beam_id}/designs/", "projects/{project_id}/studies/"):
        assert "202" in paths[f"/api/v1/{start}"]["post"]["responses"]


def test_cancelling_stops_the_search_at_its_next_step(beam, designer, document, monkeypatch):
    design, steps, search = start_design(designer, beam, document), [], tasks.search

    def cancelled_at_once(document, progress):
        jobs.cancel(designer, design.job)
        return search(document, lambda share, step: (steps.append(step), progress(share, step)))

    monkeypatch.setattr(tasks, "search", cancelled_at_once)
    jobs.perform(str(design.job_id))
    design.refresh_from_db()
    assert (len(steps), design.result, design.job.state) == (1, None, "cancelled")


def test_designing_again_cancels_only_ones_own_earlier_design(send, beam, owner, document):
    start_design(owner, beam, document)
    draft = to_draft(root(), dump_document(document), "us")
    for _ in range(2):
        send("design-start", beam, draft=draft, units="us")
    states = [design.job.state for design in Design.objects.order_by("created_at")]
    assert states == ["queued", "cancelled", "queued"]


def test_no_solution_names_the_limit_and_what_would_help(send, beam, designer, harped, run_jobs):
    harped["design"]["plant"] = {"bed_capacity": "500 kip"}
    design = start_design(designer, beam, parse_document(harped))
    run_jobs()
    page = send.get(reverse("design", args=[design.id]))
    (limit,) = page.context["obstacles"]
    assert "No design meets every limit" in page.text and "Apply" not in page.text
    assert "bed" in limit.title.lower() and float(limit.ratio) > 1 and limit.advice
    assert limit.ratio in page.text


@pytest.mark.parametrize("alternative", [-1, 0, 99])
def test_an_unfinished_design_has_no_other_girder(send, beam, designer, document, alternative):
    design = start_design(designer, beam, document)
    asked = {"draft": {}, "units": "us", "alternative": alternative, "mark": "G2"}
    assert "no other girder" in send("design-other-girder", design, **asked).json()["refused"]


def test_new_beams_start_with_the_offices_values_and_old_ones_keep_theirs(
    owner, outsider, project, beam, client_for
):
    client, url = client_for(owner), reverse("office-plant")
    client.post(url, {"plant.greatest_fci": "6,500 psi", "prices.strand": "1.35"})
    shape = {"shape": "standard:BT-72", "profile": "standard:lrfd-10"}
    new = {"span": "80", "spacing": "8", "girders": "6", **shape}
    client.post(reverse("beam-new", args=[project.id]), new)
    brief = project.beams.get(mark="G2").revision.parsed.design
    assert (brief.plant.greatest_fci, brief.prices.strand) == (6.5, 1.35)
    assert project.beams.get(mark="G1").revision.parsed.design.prices.strand == 1
    assert "1.35" in client.get(url).text
    assert "1.35" not in client_for(outsider).get(url).text


@pytest.mark.parametrize(
    "typed",
    [
        {"plant.greatest_fc": "90", "plant.spacings": "3, wide", "prices.bars": "-1"},
        {"plant.least_fci": "7.5"},  # above the greatest
    ],
)
def test_wrong_office_values_are_marked_and_kept_as_typed(owner, client_for, typed):
    page = client_for(owner).post(reverse("office-plant"), typed)
    assert set(page.context["form"].errors) == set(typed)
    assert all(f'value="{text}"' in page.text for text in typed.values())
    assert not OfficeValues.objects.exists()
