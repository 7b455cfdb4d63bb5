"""The project page."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from beams.actions import create_beam
from beams.models import Run
from projects.models import Job

pytestmark = pytest.mark.workbench


@pytest.fixture
def client(client_for, designer):
    return client_for(designer)


@pytest.fixture
def marks(client, project):
    def listed(**query):
        return [
            row.beam.mark for row in client.get(project.get_absolute_url(), query).context["page"]
        ]

    return listed


@pytest.fixture
def three(beam, designer, project, with_span, run_jobs):
    create_beam(designer, project, "G10", with_span("140 ft"))
    create_beam(designer, project, "G2", with_span("36 m"))
    run_jobs()


@pytest.mark.parametrize(
    ("units", "row"),
    [
        (
            "us",
            "BT-72 120&#x27;-0&quot; 48 × 0.5 in 12 harped 5.8 ksi 6.5 ksi "
            "0.99 Tension, Service III Pass",
        ),
        ("si", "BT-72 36.576 m 48 × 12.7 mm 12 harped 39.99 MPa 44.82 MPa 0.99"),
    ],
)
def test_a_row_describes_the_girder_in_the_projects_units(
    client, project, beam, run_jobs, units, row
):
    run_jobs()
    project.units = units
    project.save()
    html = client.get(project.get_absolute_url()).text
    assert row in " ".join(strip_tags(html.replace("<", " <")).split())


def test_sorting_and_searching(three, marks):
    assert marks() == marks(sort="nonsense") == ["G1", "G2", "G10"]
    assert marks(sort="span") == ["G2", "G1", "G10"]
    assert marks(sort="-ratio")[0] == marks(sort="status")[0] == "G10"
    assert marks(q="bt-72 FAIL") == ["G10"]
    assert marks(q="%") == []


def test_copy_archive_restore_and_rename(client, beam, marks):
    def post(route, **fields):
        return client.post(reverse(route, args=[beam.id]), fields)

    post("beam-copy")
    post("beam-archive")
    assert (marks(), marks(archived="")) == (["G1 (2)"], ["G1"])
    post("beam-restore")
    assert "already has a beam marked" in post("beam-rename", mark="G1 (2)").text
    post("beam-rename", mark="<i>A</i>")
    assert marks() == ["<i>A</i>", "G1 (2)"]
    assert "<i>A" not in client.get(beam.project.get_absolute_url()).text


def test_a_waiting_check_shows_progress_and_can_be_cancelled_and_started_again(
    client, project, beam, run_jobs
):
    def page():
        return client.get(project.get_absolute_url()).text

    cancel = reverse("job-cancel", args=[beam.run.job_id])
    assert "<progress" in page() and cancel in page()
    client.post(cancel)
    assert "Cancelled" in page() and "Check again" in page()
    client.post(reverse("beam-recheck", args=[beam.id]))
    run_jobs()
    assert ">Pass<" in page() and "Check again" not in page()


def test_a_longer_schedule_costs_no_more_queries(
    client, project, beam, designer, document, django_assert_num_queries
):
    Job.objects.update(state="cancelled")
    with CaptureQueriesContext(connection) as one:
        client.get(project.get_absolute_url())
    queries = len(one)
    for n in range(5):
        create_beam(designer, project, f"B{n}", document)
    Job.objects.update(state="cancelled")
    with django_assert_num_queries(queries):
        client.get(project.get_absolute_url())


def test_a_verdict_from_an_earlier_engine_is_marked(client, project, beam, run_jobs):
    run_jobs()
    Run.objects.update(engine_version="0.9")
    html = client.get(project.get_absolute_url()).text
    assert "By engine 0.9" in html and "Check again" in html
