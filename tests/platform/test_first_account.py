import pytest
from django.core.management import call_command

from beams import examples
from beams.models import Beam
from projects.models import Office, User
from projects.people.actions import create_first_account
from tests.server import PASSWORD
from tests.simultaneous import at_once

ENTERED = {"office_name": "Office", "name": "First", "email": "A@example.com", "password": PASSWORD}


def test_the_first_visitor_makes_an_account_and_finds_the_examples(db, client):
    assert client.get("/").url == "/welcome/"
    assert "Sample project" in client.post("/welcome/", ENTERED, follow=True).text
    assert User.objects.get(email="a@example.com").is_admin
    assert sorted(beam.mark for beam in Beam.objects.all()) == sorted(examples.names())
    assert {beam.run.job.state for beam in Beam.objects.all()} == {"queued"}


def test_a_weak_password_is_refused_and_the_rest_is_kept(db, client):
    page = client.post("/welcome/", {**ENTERED, "password": "short"})
    assert "at least 10 characters" in page.text and "A@example.com" in page.text
    assert not User.objects.exists()


def test_the_page_closes_once_an_account_exists(owner, client):
    assert client.post("/welcome/", ENTERED).status_code == 404
    assert client.get("/").url.startswith("/account/login/")


@pytest.mark.django_db(transaction=True)
def test_of_two_first_visitors_one_gets_the_account():
    made, refused = at_once(
        lambda: create_first_account("One", "First", "one@example.com", PASSWORD),
        lambda: create_first_account("Two", "Second", "two@example.com", PASSWORD),
    )
    assert (len(made), len(refused), User.objects.count(), Office.objects.count()) == (1, 1, 1, 1)


def test_pages_allow_no_inline_script_or_style(owner, client):
    policy = client.get("/account/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy and "unsafe" not in policy


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run")
