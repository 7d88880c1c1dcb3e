from django.conf import settings

from grader.core.data_directory import DEMO_MARK
from grader.demo.course import load_demo
from grader.operations.servers.embedded import ServerCommand


class Command(ServerCommand):
    help = "Serve a demo course on this machine, from a database of its own."

    def prepare(self) -> list[str]:
        (settings.DATA_DIR / DEMO_MARK).touch()
        self.say("Preparing the demo course...")
        logins = [
            f"  {role.capitalize():<15}{email:<28}password: {password}"
            for role, email, password in load_demo()
        ]
        return ["", *logins, ""]
