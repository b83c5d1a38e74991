import django.core.validators
import django.db.models.deletion
import fleet.validators
from decimal import Decimal
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('jobs', '0001_initial'),
        ('repairs', '0001_initial'),
        ('ships', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='RepairPlan',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(blank=True, max_length=100, validators=[fleet.validators.single_line])),
                ('docking_on', models.DateField(verbose_name='docking')),
                ('lasts_until', models.DateField(blank=True, help_text='If left empty, the special survey that follows the docking.', verbose_name='steel must last until')),
                ('cautious', models.BooleanField(default=False, help_text='In place of the likely one. It books more steel.', verbose_name='go by the earliest forecast year')),
                ('girder_lasts', models.BooleanField(default=False, help_text='Otherwise it must hold on leaving the dock.', verbose_name='the hull girder must hold until then too')),
                ('girder_length_m', models.DecimalField(blank=True, decimal_places=2, help_text='If left empty, two web frame spacings: the least that the ESP rules allow.', max_digits=5, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0.5')), django.core.validators.MaxValueValidator(Decimal('400'))], verbose_name='length renewed at a section (m)')),
                ('currency', models.CharField(default='USD', max_length=10, validators=[fleet.validators.single_line])),
                ('rate_per_t', models.DecimalField(blank=True, decimal_places=2, max_digits=12, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0'))], verbose_name='rate for a tonne of ordinary steel')),
                ('high_tensile_rate_per_t', models.DecimalField(blank=True, decimal_places=2, help_text='If left empty, the same.', max_digits=12, null=True, validators=[django.core.validators.MinValueValidator(Decimal('0'))], verbose_name='rate for a tonne of higher-strength steel')),
                ('added', models.JSONField(blank=True, default=list)),
                ('dropped', models.JSONField(blank=True, default=list)),
                ('sizes', models.JSONField(blank=True, default=dict, help_text='By member: length and breadth in millimetres.')),
                ('proposal', models.JSONField(blank=True, default=dict, help_text='Derived: see `proposing.propose`.')),
                ('done_on', models.DateField(blank=True, null=True)),
                ('done_lines', models.JSONField(blank=True, default=list, help_text='Its lines when the work was recorded.')),
                ('job', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='+', to='jobs.job')),
                ('organisation', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='accounts.organisation')),
                ('repairs', models.ManyToManyField(related_name='+', to='repairs.repair')),
                ('ship', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='repair_plans', to='ships.ship')),
            ],
        ),
    ]
