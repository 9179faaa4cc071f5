"""The JSON Schema of a lesson file, for editors."""

from typing import Any

from pydantic import ConfigDict, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from tutor.lessons.format import LessonFile

# An editor takes `20` for a number and `no` for a truth value.
_SCALAR = {"type": ["string", "number", "boolean", "null"]}


def lesson_schema() -> dict[str, Any]:
    config = ConfigDict(arbitrary_types_allowed=True, use_attribute_docstrings=True)
    schema = TypeAdapter(list[LessonFile], config=config).json_schema(schema_generator=_AsItIsRead)
    lesson = schema["$defs"].pop(LessonFile.__name__)
    return {"$schema": _AsItIsRead.schema_dialect, **lesson, "title": "Formeltutor lesson", "$defs": schema["$defs"]}


class _AsItIsRead(GenerateJsonSchema):
    """With the short forms that `sections` accepts."""

    def is_instance_schema(self, schema: core_schema.IsInstanceSchema) -> JsonSchemaValue:
        return dict(_SCALAR)

    def list_schema(self, schema: core_schema.ListSchema) -> JsonSchemaValue:
        items = super().list_schema(schema)
        return {"anyOf": [items, items["items"]]} if schema["items_schema"]["type"] == "is-instance" else items

    def dataclass_schema(self, schema: core_schema.DataclassSchema) -> JsonSchemaValue:
        section = super().dataclass_schema(schema)
        section["properties"] = {
            name.removesuffix("_"): value for name, value in section["properties"].items() if name != "place"
        }
        section["required"] = [name.removesuffix("_") for name in section["required"] if name != "place"]
        section["additionalProperties"] = False
        return section | ({"type": ["object", *_SCALAR["type"]]} if schema["cls"].short else {})

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False
