from grader.settings.accounts import *  # noqa: F403
from grader.settings.api import *  # noqa: F403
from grader.settings.base import *  # noqa: F403
from grader.settings.environment import *  # noqa: F403
from grader.settings.pages import *  # noqa: F403
from grader.settings.security import *  # noqa: F403
from grader.settings.services import *  # noqa: F403
