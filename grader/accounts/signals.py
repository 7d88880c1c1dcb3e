from django.dispatch import Signal

# Sent with `user`, once they have chosen a password other than through a link.
password_chosen = Signal()

# Sent with `user`, when the owner of its address takes an account that was not verified.
account_claimed = Signal()

# Sent with `user`, just before they change their own name.
choosing_name = Signal()
