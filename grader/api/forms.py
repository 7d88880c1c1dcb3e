from django import forms


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, help_text="What will use it, such as “Registry export”.")
    scope = forms.ChoiceField(label="It can", choices=[("read", "Read"), ("write", "Read and write")])


class WebhookForm(forms.Form):
    url = forms.CharField(
        label="Address", max_length=500, help_text="A public address that starts with https://."
    )
