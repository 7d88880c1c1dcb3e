"""Why an answer is wrong, and help short of the solution."""
