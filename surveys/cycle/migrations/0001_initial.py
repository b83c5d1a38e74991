import django.core.validators
import django.db.models.deletion
import django.utils.timezone
import fleet.validators
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('findings', '0001_initial'),
        ('gauging', '0001_initial'),
        ('inspections', '0001_initial'),
        ('ships', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='CalendarEvent',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('extension', 'Extension'), ('lay_up', 'Lay-up'), ('reactivation', 'Return to service'), ('entry', 'Entry from another society')], max_length=15)),
                ('date', models.DateField()),
                ('survey_kind', models.CharField(blank=True, choices=[('special', 'Special survey'), ('bottom', 'Bottom survey')], max_length=15, verbose_name='survey extended')),
                ('until', models.DateField(blank=True, null=True, verbose_name='extended to')),
                ('circumstance', models.CharField(blank=True, choices=[('no_dock', 'No dry dock available'), ('no_repair_facility', 'No repair facility available'), ('no_materials', 'Essential materials, equipment or spares not available'), ('weather', 'Delay from avoiding severe weather')], max_length=20, verbose_name='exceptional circumstance')),
                ('former_society', models.CharField(blank=True, max_length=150, validators=[fleet.validators.single_line])),
                ('note', models.CharField(blank=True, max_length=1000)),
                ('withdrawn_because', models.CharField(blank=True, max_length=1000)),
                ('recorded_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='calendar_events', to='ships.ship')),
            ],
        ),
        migrations.CreateModel(
            name='CalendarStart',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('period_from', models.DateField(help_text='The initial classification, or the date credited for the last special survey.', verbose_name='period of class began')),
                ('specials_credited', models.PositiveSmallIntegerField(default=0, help_text='0 for a new ship.', validators=[django.core.validators.MaxValueValidator(40)], verbose_name='special surveys credited')),
                ('last_annual_on', models.DateField(blank=True, help_text='If any in this period.', null=True, verbose_name='last annual survey')),
                ('last_intermediate_on', models.DateField(blank=True, help_text='If it has been held in this period.', null=True, verbose_name='intermediate survey')),
                ('last_bottom_on', models.DateField(blank=True, help_text='If left empty, the day on which the period began.', null=True, verbose_name='last bottom survey')),
                ('ship', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='ships.ship')),
            ],
        ),
        migrations.CreateModel(
            name='Survey',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('annual', 'Annual survey'), ('intermediate', 'Intermediate survey'), ('special', 'Special survey'), ('bottom', 'Bottom survey'), ('entry', 'Entry survey')], max_length=15)),
                ('status', models.CharField(choices=[('planned', 'Planned'), ('in_progress', 'In progress'), ('credited', 'Credited'), ('cancelled', 'Cancelled')], default='planned', max_length=12)),
                ('planned_on', models.DateField(verbose_name='planned for')),
                ('place', models.CharField(blank=True, max_length=200, validators=[fleet.validators.single_line])),
                ('commenced_on', models.DateField(blank=True, null=True, verbose_name='commenced')),
                ('completed_on', models.DateField(blank=True, help_text='While it is empty, the survey is checked as of today.', null=True, verbose_name='completed')),
                ('docking', models.CharField(blank=True, choices=[('dry_dock', 'In dry dock'), ('in_water', 'In the water')], max_length=10, verbose_name='bottom examined')),
                ('docked_on', models.DateField(blank=True, null=True, verbose_name='bottom examined on')),
                ('next_special', models.BooleanField(default=False, help_text='In place of the one that fell due in lay-up. The new period then runs from its completion.', verbose_name='after lay-up, hold the next special survey')),
                ('number', models.PositiveSmallIntegerField(blank=True, null=True)),
                ('record', models.JSONField(blank=True, default=dict, help_text='Its checklist as it was then.')),
                ('credited_at', models.DateTimeField(blank=True, null=True)),
                ('credited_by', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('inspections', models.ManyToManyField(related_name='surveys', to='inspections.inspection')),
                ('reports', models.ManyToManyField(related_name='surveys', to='gauging.report')),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='surveys', to='ships.ship')),
            ],
        ),
        migrations.CreateModel(
            name='Answer',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=100)),
                ('text', models.TextField()),
                ('basis', models.CharField(blank=True, max_length=64)),
                ('outcome', models.CharField(choices=[('confirmed', 'Confirmed'), ('reduced', 'Reduced extent'), ('deferred', 'Deferred')], max_length=10)),
                ('note', models.CharField(blank=True, max_length=1000)),
                ('given_on', models.DateField(default=django.utils.timezone.localdate)),
                ('condition', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='deferrals', to='findings.finding')),
                ('given_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('survey', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='answers', to='cycle.survey')),
            ],
        ),
        migrations.CreateModel(
            name='TankTest',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('tested_on', models.DateField()),
                ('passed', models.BooleanField(default=True, verbose_name='found tight')),
                ('by_crew', models.BooleanField(default=False, verbose_name='by the crew, under the master')),
                ('procedure_reviewed_on', models.DateField(blank=True, null=True, verbose_name="the crew's procedure was reviewed on")),
                ('in_logbook', models.BooleanField(default=False, verbose_name="the crew's result is in the logbook")),
                ('remarks', models.CharField(blank=True, max_length=500)),
                ('recorded_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('space', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='ships.space')),
                ('survey', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='tank_tests', to='cycle.survey')),
            ],
        ),
        migrations.AddConstraint(
            model_name='survey',
            constraint=models.UniqueConstraint(condition=models.Q(('status__in', ['planned', 'in_progress'])), fields=('ship', 'kind'), name='one_open_survey_of_kind', violation_error_message='The ship already has a survey of this kind planned or in progress.'),
        ),
        migrations.AddConstraint(
            model_name='answer',
            constraint=models.UniqueConstraint(fields=('survey', 'key'), name='one_answer_to_item'),
        ),
    ]
