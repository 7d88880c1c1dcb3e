import pytest

from tests.conftest import require
from tests.services.processes import services_are_installed
from tests.services.stack import Distributed


@pytest.fixture(scope="package")
def stack(tmp_path_factory):
    require(services_are_installed(), "PostgreSQL and Redis are not installed.")
    with Distributed(tmp_path_factory.mktemp("stack")) as running:
        yield running
