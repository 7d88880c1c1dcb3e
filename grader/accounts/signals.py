from django.dispatch import Signal

# Sent with `user`, once they have chosen a password other than through a link.
password_chosen = Signal()

# Sent with `user`, just before they change their own name.
choosing_name = Signal()

# Sent with `user`, before staff give it another address. An app that forbids that returns its reason.
moving_login = Signal()
