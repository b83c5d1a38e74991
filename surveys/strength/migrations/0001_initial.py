import django.db.models.deletion
import fleet.validators
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('files', '0001_initial'),
        ('ships', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='GirderBasis',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('rules', models.CharField(blank=True, help_text="Empty: as the ship's society suggests.", max_length=20)),
                ('options', models.JSONField(default=dict)),
                ('criterion', models.JSONField(help_text="The society's in-service limit.", null=True)),
                ('ship', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='ships.ship')),
            ],
            options={
                'verbose_name_plural': 'girder bases',
            },
        ),
        migrations.CreateModel(
            name='Section',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('frame', models.CharField(help_text='As the gauging reports give it.', max_length=20, validators=[fleet.validators.single_line])),
                ('removed', models.BooleanField(default=False)),
                ('plates', models.JSONField()),
                ('half', models.BooleanField(default=False)),
                ('deck_m', models.FloatField(blank=True, null=True)),
                ('x_m', models.FloatField(blank=True, null=True)),
                ('still_water_hog_knm', models.FloatField(blank=True, null=True)),
                ('still_water_sag_knm', models.FloatField(blank=True, null=True)),
                ('plan_minima', models.JSONField(blank=True, default=dict)),
                ('attachments', models.JSONField(blank=True, default=dict, help_text="What a user has settled: for a part's key, members' names and sides.")),
                ('version', models.PositiveIntegerField(default=1)),
                ('assessed_version', models.PositiveIntegerField(default=0)),
                ('verdict', models.CharField(choices=[('passed', 'Passed'), ('failed', 'Failed'), ('not_assessed', 'Not assessed')], default='not_assessed', max_length=15)),
                ('provisional', models.BooleanField(default=False)),
                ('gauged_on', models.DateField(blank=True, null=True)),
                ('margin_pct', models.FloatField(blank=True, help_text='By how much its tightest deciding check is met.', null=True)),
                ('sketch', models.JSONField(blank=True, default=dict, help_text='Derived: see `drawing.sketch`.')),
                ('result', models.JSONField(blank=True, default=dict, help_text='Derived: see `calculation.calculate`.')),
                ('file', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='files.keptfile')),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='sections', to='ships.ship')),
            ],
            options={
                'constraints': [models.UniqueConstraint(condition=models.Q(('removed', False)), fields=('ship', 'frame'), name='one_section_at_frame')],
            },
        ),
    ]
