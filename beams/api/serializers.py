"""Beams, revisions and runs as JSON."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from beams.engine import BeamDocument, InvalidDocument, parse_document
from beams.models import MARK_LENGTH, NOTE_LENGTH
from projects.api.parsing import Line, Strict
from projects.api.views import JobSerializer, link

DOCUMENT_REF = "#/components/schemas/Beam{model}"


def add_document_schema(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    """Puts the beam document's own JSON Schema into the OpenAPI schema."""
    document = BeamDocument.model_json_schema(ref_template=DOCUMENT_REF)
    parts = {f"Beam{name}": part for name, part in document.pop("$defs", {}).items()}
    result["components"]["schemas"].update(parts, BeamDocument=document)
    return result


@extend_schema_field({"$ref": DOCUMENT_REF.format(model="Document")})
class DocumentField(serializers.Field[Any, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> BeamDocument:
        try:
            return parse_document(data)
        except InvalidDocument as invalid:
            errors: dict[str, list[str]] = {}
            for problem in invalid.problems:
                errors.setdefault(problem.path, []).append(problem.message)
            raise serializers.ValidationError(errors) from invalid

    def to_representation(self, value: Any) -> Any:
        return value


class RunSerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("run", "run_id")
    revision = serializers.IntegerField(source="revision.number", read_only=True)
    job = JobSerializer(read_only=True)
    verdict = serializers.SerializerMethodField()
    governing_ratio = serializers.FloatField(read_only=True, allow_null=True)

    @extend_schema_field({"enum": ["pass", "fail", "incomplete", None]})
    def get_verdict(self, run: Any) -> str | None:
        return run.verdict or None


class RunResultSerializer(RunSerializer):
    result = serializers.DictField(
        read_only=True,
        allow_null=True,
        help_text="What `strandline check --json` prints. Null until the job is done.",
    )


class BeamSerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("beam", "beam_id")
    project_id = serializers.UUIDField(read_only=True)
    mark = serializers.CharField(read_only=True)
    archived = serializers.BooleanField(read_only=True)
    revision = serializers.IntegerField(source="revision.number", read_only=True)
    run = RunSerializer(read_only=True, help_text="The latest run of the latest revision.")


class BeamDetailSerializer(BeamSerializer):
    document = DocumentField(source="revision.document", read_only=True)


class NewBeamSerializer(Strict):
    mark = Line(max_length=MARK_LENGTH)
    document = DocumentField()
    note = Line(max_length=NOTE_LENGTH, allow_blank=True, default="")


class NewRevisionSerializer(Strict):
    based_on = serializers.IntegerField(min_value=1, help_text="The revision that you edited.")
    document = DocumentField()
    note = Line(max_length=NOTE_LENGTH, allow_blank=True, default="")
