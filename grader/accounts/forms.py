from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, SetPasswordForm

PASSWORD_HELP = "At least 8 characters. A few unrelated words make a good one."


def email_field(**options: Any) -> forms.EmailField:
    return forms.EmailField(label="Email", max_length=254, **options)


def new_password_field(label: str = "Password", help_text: str = PASSWORD_HELP) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password"})
    return forms.CharField(label=label, help_text=help_text, max_length=500, strip=False, widget=widget)


class SignInForm(AuthenticationForm):
    username = email_field(widget=forms.EmailInput({"autocomplete": "username", "autofocus": True}))
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "That email and password do not match.",
    }

    def confirm_login_allowed(self, user: Any) -> None:
        super().confirm_login_allowed(user)
        if not user.may_use_password:
            raise forms.ValidationError("Passwords are turned off on this site. Use your campus account.")


class NameForm(forms.Form):
    name = forms.CharField(
        label="Full name", max_length=200, widget=forms.TextInput({"autocomplete": "name"})
    )


class EmailForm(forms.Form):
    email = email_field(widget=forms.EmailInput({"autocomplete": "email"}))


class NewPasswordForm(SetPasswordForm):
    new_password1 = new_password_field("New password")
    new_password2 = new_password_field("New password again", "")


class InstructorForm(forms.Form):
    email = email_field()
    name = forms.CharField(label="Full name", max_length=200, required=False)
    is_administrator = forms.BooleanField(label="Also an administrator of this site", required=False)


class ChangePasswordForm(NewPasswordForm, PasswordChangeForm):
    old_password = forms.CharField(
        label="Current password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
