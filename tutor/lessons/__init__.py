"""From a teacher's YAML to a `Lesson`: source, format, borrowing, building, validation. `shelf` is the way in."""
