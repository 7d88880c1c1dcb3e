from django.urls import path

from grader.accounts import administration, views

app_name = "accounts"
urlpatterns = [
    path("sign-in/", views.sign_in, name="sign_in"),
    path("sign-out/", views.sign_out, name="sign_out"),
    path("join/", views.join, name="join"),
    path("forgot-password/", views.forgot_password, name="forgot_password"),
    path("account/", views.account, name="account"),
    path("accounts/", administration.accounts, name="instructors"),
    path("accounts/<int:user>/link/", administration.reset_link, name="reset_link"),
    path("accounts/<int:user>/withdraw/", administration.withdraw, name="withdraw"),
]
