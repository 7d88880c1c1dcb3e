from grader.api.models import Token
from grader.api.serializers.base import StrictModelSerializer


class TokenSerializer(StrictModelSerializer):
    class Meta:
        model = Token
        fields = [
            "id",
            "enrollment",
            "name",
            "ending",
            "can_write",
            "can_administer",
            "created_at",
            "used_at",
        ]
