"""`strandline manage recover_admin EMAIL`"""

import os
from argparse import ArgumentParser
from typing import Any

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.conf import settings
from django.core.cache import cache
from django.core.management import BaseCommand, CommandError
from django.db import transaction

from projects.models import User
from projects.people.adapters import reset_path


class Command(BaseCommand):
    help = (
        "Makes an account an active administrator, removes its authenticator, lifts sign-in "
        "rate limits, and prints a single-use link that sets a new password."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email")

    @transaction.atomic
    def handle(self, *args: Any, email: str, **options: Any) -> None:
        user = User.objects.filter(email=email.strip().lower()).first()
        if user is None:
            known = User.objects.filter(is_admin=True).values_list("email", flat=True)
            raise CommandError(
                f"No account has the address {email}. Administrators: {', '.join(known) or 'none'}."
            )
        user.is_active = user.is_admin = True
        user.save()
        Authenticator.objects.filter(user=user).delete()
        cache.clear()
        key = f"{user_pk_to_url_str(user)}-{default_token_generator.make_token(user)}"
        address = settings.PUBLIC_URL or f"http://127.0.0.1:{os.environ.get('PORT') or 8000}"
        self.stdout.write(f"Set a new password for {user.email} at:\n{address}{reset_path(key)}")
