"""Practice: the dialogue with a student, and the prompt at which it is held."""
