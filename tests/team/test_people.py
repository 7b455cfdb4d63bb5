import io
import json
import re
import time
from datetime import timedelta
from urllib.parse import parse_qs, urlsplit

import pytest
from allauth.mfa.totp.internal.auth import TOTP
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor import totp
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from projects.errors import Refused
from projects.models import Invitation, User
from projects.people import actions
from tests.server import PASSWORD
from tests.team.mocks import service

pytestmark = pytest.mark.team

JOINING = {"name": "Newcomer", "password": PASSWORD}
NEW_PASSWORD = "debonded-at-release"
SECRET, SECRET_BASE32 = b"12345678901234567890", "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"  # RFC 6238


def link_in(text):
    return re.search(r"http://[^/\s]+(/(?:join|account/password)/[^\s<]+)", text)[1]


def is_signed_in(client):
    return client.get("/").status_code == 200


def sign_in(user, password=PASSWORD):
    client = Client()
    client.post("/account/login/", {"login": user.email.upper(), "password": password})
    return client


def reset_password(link):
    client = Client()
    client.post(client.get(link).url, {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD})


def test_without_smtp_an_invitation_is_shown_and_works_once(owner, client_for, client, mailoutbox):
    link = link_in(client_for(owner).post("/office/", {"email": "New@example.com"}).text)
    assert not mailoutbox and link.split("/")[2] not in str(Invitation.objects.values())
    client.post(link, JOINING)
    assert is_signed_in(client)
    joined = User.objects.get(email="new@example.com")
    assert (joined.office, joined.is_admin) == (owner.office, False)
    assert Client().post(link, JOINING).status_code == 404


def test_with_smtp_an_invitation_is_mailed(owner, client_for, client, settings, mailoutbox):
    settings.SENDS_EMAIL = True
    entered = {"email": "new@example.com", "as_admin": "on"}
    assert "/join/" not in client_for(owner).post("/office/", entered, follow=True).text
    client.post(link_in(mailoutbox[0].body), JOINING)
    assert User.objects.get(email=mailoutbox[0].to[0]).is_admin


def test_an_invitation_that_cannot_be_mailed_is_shown(owner, client_for, settings, monkeypatch):
    def refuse(*args):
        raise ConnectionRefusedError

    settings.SENDS_EMAIL = True
    monkeypatch.setattr("projects.people.office.send_mail", refuse)
    page = client_for(owner).post("/office/", {"email": "new@example.com"})
    assert "could not be sent" in page.text and link_in(page.text)


def test_an_invitation_expires(owner, client):
    key = actions.invite(owner, "new@example.com")
    Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert client.post(f"/join/{key}/", JOINING).status_code == 404


def test_an_invitation_cannot_take_over_an_account_in_another_office(owner, outsider):
    with pytest.raises(Refused, match="already has an account"):
        actions.accept_invitation(actions.invite(owner, outsider.email), "Name", NEW_PASSWORD)


def test_there_is_no_open_sign_up(owner, client):
    page = client.post("/account/signup/", {"email": "new@example.com", "password1": PASSWORD})
    assert "by invitation" in page.text and User.objects.count() == 1


def test_a_password_is_reset_by_its_link(owner, client, mailoutbox):
    client.post("/account/password/reset/", {"email": owner.email})
    reset_password(link_in(mailoutbox[0].body))
    assert is_signed_in(sign_in(owner, NEW_PASSWORD)) and not is_signed_in(sign_in(owner))


def test_a_reset_does_not_tell_who_has_an_account(owner, client, mailoutbox):
    asked = client.post("/account/password/reset/", {"email": "nobody@example.com"})
    assert asked.url == "/account/password/reset/done/" and not mailoutbox


def test_repeated_wrong_passwords_lock_sign_in(owner):
    assert is_signed_in(sign_in(owner))
    for _ in range(5):
        sign_in(owner, "a wrong guess")
    assert not is_signed_in(sign_in(owner))


def test_an_authenticator_code_is_needed_once_one_is_set_up(owner):
    TOTP.activate(owner, SECRET_BASE32)
    client = sign_in(owner)
    client.post("/account/2fa/authenticate/", {"code": "12345"})
    assert not is_signed_in(client)
    code = totp.TOTP(SECRET, 6, SHA1(), 30).generate(int(time.time())).decode()
    client.post("/account/2fa/authenticate/", {"code": code})
    assert is_signed_in(client)


def test_the_command_recovers_a_locked_out_administrator(owner):
    TOTP.activate(owner, SECRET_BASE32)
    for _ in range(5):
        sign_in(owner, "a wrong guess")
    call_command("recover_admin", owner.email, stdout=(printed := io.StringIO()))
    reset_password(link_in(printed.getvalue()))
    assert is_signed_in(sign_in(owner, NEW_PASSWORD))
    with pytest.raises(CommandError, match=owner.email):
        call_command("recover_admin", "nobody@example.com")


@pytest.mark.parametrize(
    ("email", "verified", "admitted"),
    [
        ("owner@example.com", True, True),
        ("owner@example.com", False, False),
        ("stranger@example.com", True, False),
    ],
)
def test_openid_admits_only_a_member_whose_address_is_verified(
    owner, client, settings, monkeypatch, email, verified, admitted
):
    def provider(path, body):
        names = ("authorization", "token", "userinfo")
        answers = {
            "/.well-known/openid-configuration": {f"{n}_endpoint": f"{url}/{n}" for n in names},
            "/token": {"access_token": "granted"},
            "/userinfo": {"sub": "1", "email": email, "email_verified": verified},
        }
        return "application/json", json.dumps(answers[path]).encode()

    monkeypatch.setenv("no_proxy", "*")
    with service(provider) as url:
        app = {"provider_id": "office", "name": "Office", "client_id": "id", "secret": "secret"}
        settings.SOCIALACCOUNT_PROVIDERS = {
            "openid_connect": {"APP": {**app, "settings": {"server_url": url}}}
        }
        assert "Sign in with Office" in client.get("/account/login/").text
        asked = parse_qs(urlsplit(client.post("/account/oidc/office/login/").url).query)
        back = client.get(asked["redirect_uri"][0], {"code": "1", "state": asked["state"][0]})
    assert back.status_code < 400 and is_signed_in(client) == admitted
    assert User.objects.count() == 1 and is_signed_in(sign_in(owner))


def test_removal_is_immediate_and_keeps_the_name(owner, designer, beam, client_for, client):
    browser = client_for(designer)
    token = {"Authorization": f"Bearer {actions.create_token(designer, 'Script', 7)}"}
    client_for(owner).post(f"/office/people/{designer.id}/", {"change": "remove"})
    assert not is_signed_in(browser) and not is_signed_in(sign_in(designer))
    assert client.get("/api/v1/projects/", headers=token).status_code == 401
    assert "<td>Designer</td>" in client_for(owner).get(f"/beams/{beam.id}/revisions/").text


def test_someone_invited_back_starts_with_no_old_access(owner, designer, client_for, client):
    browser = client_for(designer)
    token = {"Authorization": f"Bearer {actions.create_token(designer, 'Script', 7)}"}
    actions.remove_member(owner, designer)
    back = actions.accept_invitation(actions.invite(owner, designer.email), "Designer", PASSWORD)
    assert back == designer and not back.memberships.exists() and not is_signed_in(browser)
    assert client.get("/api/v1/projects/", headers=token).status_code == 401


def test_removal_leaves_no_project_without_an_owner_and_no_invitation(owner, project, make_user):
    admin, key = make_user("Admin", is_admin=True), actions.invite(owner, "new@example.com")
    actions.remove_member(admin, owner)
    assert project.memberships.get(role="owner").user == admin
    assert actions.find_invitation(key) is None


def test_the_last_administrator_cannot_step_down(owner):
    with pytest.raises(Refused, match="needs an administrator"):
        actions.set_admin(owner, owner, False)
