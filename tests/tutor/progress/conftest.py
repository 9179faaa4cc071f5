import pytest

from tutor.progress.store import Store


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def open_store(warnings):
    """Opens the store as a tutor does at its start. The reasons of its warnings go to `warnings`."""
    opened = []

    def open_store(student=None):
        opened.append(Store(student, lambda error: warnings.append(error.reason)))
        return opened[-1]

    yield open_store
    for store in opened:
        store.close()
