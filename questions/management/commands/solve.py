from questions.bank.files.batch import solve_problem
from questions.management.base import FileCommand


class Command(FileCommand):
    help = "Solve problems, with their working. The output can be piped to mark."
    process = staticmethod(solve_problem)
