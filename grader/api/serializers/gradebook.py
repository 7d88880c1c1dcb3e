from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    ParameterSerializer,
    Rows,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import BoundedListField, FiniteFloatField, IdField, TextField
from grader.courses.models import EnrollmentQuerySet
from grader.gradebook.exports import LAYOUTS, MOODLE_KEYS
from grader.gradebook.models import Boundary, Category
from grader.gradebook.totals import Subtotal


class CategorySerializer(StrictModelSerializer):
    class Meta:
        model = Category
        fields = ["id", "name", "weight", "drop_lowest", "is_extra_credit"]


class BoundarySerializer(StrictModelSerializer):
    class Meta:
        model = Boundary
        fields = ["grade", "minimum"]


class BoundariesSerializer(StrictSerializer):
    boundaries = BoundedListField(child=BoundarySerializer(), help_text="The lowest starts at 0.")


class SubtotalSerializer(StrictSerializer):
    category = serializers.IntegerField(source="category.pk", allow_null=True)
    points = serializers.FloatField()
    out_of = serializers.FloatField()
    percent = serializers.FloatField(allow_null=True)
    dropped = serializers.SerializerMethodField(help_text="Assignments.")

    def get_dropped(self, subtotal: Subtotal) -> list[int]:
        return sorted(subtotal.dropped)


class TotalSerializer(StrictSerializer):
    percent = serializers.FloatField(allow_null=True)
    grade = TextField(help_text="By the course's boundaries.")
    categories = SubtotalSerializer(source="subtotals", many=True)


class CellSerializer(StrictSerializer):
    assignment = serializers.IntegerField(source="column.assignment.pk")
    points = serializers.FloatField(allow_null=True)
    out_of = serializers.FloatField()
    is_due = serializers.BooleanField()
    is_excused = serializers.BooleanField()
    is_hidden = serializers.BooleanField(help_text="From the student who asks. It is then in no total.")


class FinalGradeSerializer(StrictSerializer):
    enrollment = serializers.IntegerField(source="student.pk")
    name = TextField(source="student.name")
    student_id = TextField(source="student.student_id")
    external_id = TextField(source="student.external_id")
    final = TotalSerializer(help_text="As it would be if nothing more were handed in.")
    so_far = TotalSerializer(help_text="Counting only what is due.")
    assignments = CellSerializer(source="cells", many=True)


class StudentParameterSerializer(ParameterSerializer):
    section = serializers.CharField()
    is_active = serializers.BooleanField(help_text="False gives dropped students in place of the class.")

    def filter_section(self, students: EnrollmentQuerySet, name: str) -> Rows:
        return students.in_section(name)


class FinalGradeFilterSerializer(FilterSerializer, StudentParameterSerializer):
    external_id = serializers.CharField()


class ExportSerializer(StudentParameterSerializer):
    options = ("layout", "missing_as_zero", "moodle_key")

    layout = serializers.ChoiceField(list(LAYOUTS))
    missing_as_zero = serializers.BooleanField(
        help_text="A blank cell erases the grade in Canvas and Moodle."
    )
    moodle_key = serializers.ChoiceField(list(MOODLE_KEYS), help_text="What Moodle is to match students by.")


class LeftOutSerializer(StrictSerializer):
    enrollments = serializers.ListField(child=serializers.IntegerField())


class MarkCellSerializer(StrictSerializer):
    enrollment = IdField()
    points = FiniteFloatField(allow_null=True, default=None)
    is_excused = serializers.BooleanField(default=False)


class ColumnMarksSerializer(StrictSerializer):
    marks = BoundedListField(child=MarkCellSerializer(), max_length=5000)
    reason = serializers.CharField(allow_blank=True, default="")


class FilledSerializer(StrictSerializer):
    changed = serializers.IntegerField()


class MarksFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="CSV or Excel, sent as a form.")
    key = serializers.IntegerField(
        min_value=0, required=False, help_text="The column that names students, from 0."
    )
    marks = serializers.IntegerField(min_value=0, required=False, help_text="The column of marks.")


class MarksPreviewSerializer(StrictSerializer):
    headings = serializers.ListField(child=TextField())
    marks = MarkCellSerializer(many=True, help_text="What would change. Send it to `marks/`.")
    faults = serializers.ListField(child=serializers.CharField())
    unlisted = serializers.ListField(child=serializers.IntegerField(), help_text="Students not in the file.")
