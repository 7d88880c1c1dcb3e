import sys
from contextlib import suppress

WANTED_DESCRIPTORS = 4096
OWN_DESCRIPTORS = 64  # Mostly for the database, which each thread opens.


def most_connections() -> int:
    """A hall of browsers holds many idle connections, and each takes a file descriptor."""
    if sys.platform == "win32":
        return 480  # It can watch 512 sockets at most.
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY or soft >= WANTED_DESCRIPTORS:
        soft = WANTED_DESCRIPTORS
    else:
        wanted = WANTED_DESCRIPTORS if hard == resource.RLIM_INFINITY else min(hard, WANTED_DESCRIPTORS)
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
            soft = wanted
    return max(soft * 3 // 4 - OWN_DESCRIPTORS, 8)  # The last quarter is for bodies that spill to disk.
