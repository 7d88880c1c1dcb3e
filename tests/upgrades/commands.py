import json
from io import StringIO

from django.core.management import call_command


def printed_by(command, *arguments):
    output = StringIO()
    call_command(command, *arguments, "--json", stdout=output)
    return json.loads(output.getvalue())
