"""One module for each format. Each has `write(document, words) -> bytes`."""
