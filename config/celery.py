"""The Celery application."""

import os
import warnings

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

# `strandline serve` gives this warning itself, without Celery's advice about its own options.
warnings.filterwarnings("ignore", "You're running the worker with superuser privileges")

app = Celery("strandline")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
