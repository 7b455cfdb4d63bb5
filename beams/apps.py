from django.apps import AppConfig


class BeamsConfig(AppConfig):
    name = "beams"

    def ready(self) -> None:
        from beams import sample, tasks  # noqa: F401
