import django.db.models.deletion
import fleet.validators
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Approval',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('supplier', models.CharField(help_text='Its name in Hullbook, or else as its reports give it.', max_length=150, validators=[fleet.validators.single_line], verbose_name='firm')),
                ('service', models.CharField(choices=[('gauging', 'Thickness measurement'), ('remote_inspection', 'Remote inspection')], max_length=20)),
                ('certificate', models.CharField(max_length=60, validators=[fleet.validators.single_line], verbose_name='certificate number')),
                ('valid_from', models.DateField()),
                ('valid_to', models.DateField()),
                ('withdrawn_on', models.DateField(blank=True, help_text='The first day on which it no longer holds.', null=True)),
                ('society', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='approvals', to='accounts.organisation')),
            ],
        ),
    ]
