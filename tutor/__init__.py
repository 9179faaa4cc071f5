"""The tutor: lessons, practice, documents and commands."""
