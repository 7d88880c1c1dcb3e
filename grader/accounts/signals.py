from django.dispatch import Signal

# Sent with `user`, once they have chosen a password other than through a link.
password_chosen = Signal()
