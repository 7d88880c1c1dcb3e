"""Slow kinds of request queue for threads of their own, so that a rush of them delays no answer."""

# Each password check takes 19 MB, and this bounds how many run at once.
THREADS = {"pages": 4, "passwords": 2, "uploads": 2, "campus": 4}
PASSWORD_PATHS = ("/sign-in/", "/join/", "/link/", "/account/")
LARGE_BYTES = 500_000


def lane_for(method: str, path: str, length: int) -> str:
    if path.startswith("/sso/"):
        return "campus"
    if method == "POST" and path.startswith(PASSWORD_PATHS):
        return "passwords"
    return "uploads" if length > LARGE_BYTES else "pages"
