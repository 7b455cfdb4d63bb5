from django.apps import AppConfig


class DesignsConfig(AppConfig):
    name = "beams.designs"

    def ready(self) -> None:
        from beams.designs import tasks  # noqa: F401
